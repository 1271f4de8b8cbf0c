//! One web worker, ended when it is dropped.

use std::{cell::RefCell, rc::Rc};

use gloo::events::{EventListener, EventListenerOptions};
use js_sys::Array;
use orbitsum_protocol::{Program, Refusal, Reply, Request};
use wasm_bindgen::{JsCast, JsValue};
use web_sys::{ErrorEvent, MessageEvent, MessagePort};

use super::program;

const NOT_LOADED: &str = "Part of the page could not be loaded. Check the connection and reload.";
const DIED: &str = "The computation stopped unexpectedly, most likely for lack of memory.";

pub(super) struct Worker(Rc<Shared>);

struct Shared {
    stage: RefCell<Stage>,
    on_reply: RefCell<Rc<dyn Fn(Reply)>>,
    /// The last question, in case it turns out to need the other program.
    question: RefCell<JsValue>,
}

enum Stage {
    /// The program is on its way, and these messages, with their ports, wait for it.
    Loading(Vec<(JsValue, Array)>),
    Running {
        worker: web_sys::Worker,
        _listeners: [EventListener; 2],
    },
    Ended,
}

impl Worker {
    /// Starts a worker. Its death, by whatever cause, reaches `on_reply` as [`Reply::Panic`].
    pub(super) fn spawn(program: Program, on_reply: impl Fn(Reply) + 'static) -> Self {
        let shared = Rc::new(Shared {
            stage: RefCell::new(Stage::Loading(Vec::new())),
            on_reply: RefCell::new(Rc::new(on_reply)),
            question: RefCell::default(),
        });
        shared.load(program);
        Self(shared)
    }

    /// Gives the worker's replies to another listener from now on.
    pub(super) fn hand_to(&self, on_reply: impl Fn(Reply) + 'static) {
        self.0.on_reply.replace(Rc::new(on_reply));
    }

    pub(super) fn send(&self, request: &Request, ports: &[MessagePort]) {
        let message = serde_wasm_bindgen::to_value(request).expect("requests are plain values");
        if matches!(request, Request::Ask(..) | Request::Lead(_)) {
            self.0.question.replace(message.clone());
        }
        let ports: Array = ports.iter().collect();
        match &mut *self.0.stage.borrow_mut() {
            Stage::Loading(waiting) => waiting.push((message, ports)),
            Stage::Running { worker, .. } => worker
                .post_message_with_transfer(&message, &ports)
                .expect("plain values can be posted"),
            Stage::Ended => {}
        }
    }
}

impl Drop for Worker {
    fn drop(&mut self) {
        self.0.end();
    }
}

impl Shared {
    fn load(self: &Rc<Self>, program: Program) {
        let weak = Rc::downgrade(self);
        yew::platform::spawn_local(async move {
            let module = program::module(program).await;
            if let Some(shared) = weak.upgrade()
                && module.and_then(|module| shared.start(program, &module)).is_none()
            {
                shared.receive(Reply::Panic(NOT_LOADED.into()));
            }
        });
    }

    fn start(self: &Rc<Self>, program: Program, module: &JsValue) -> Option<()> {
        let worker = web_sys::Worker::new(&program::address("worker.js")).ok()?;
        let script = program::address(&format!("{}.js", program.name()));
        worker.post_message(&Array::of2(&script.into(), module)).ok()?;
        if let Stage::Loading(waiting) = &*self.stage.borrow() {
            for (message, ports) in waiting {
                worker.post_message_with_transfer(message, ports).ok()?;
            }
        }
        let listen = |name, read: fn(&web_sys::Event) -> Reply| {
            let weak = Rc::downgrade(self);
            let options = EventListenerOptions::enable_prevent_default();
            EventListener::new_with_options(&worker, name, options, move |event| {
                if let Some(shared) = weak.upgrade() {
                    shared.receive(read(event));
                }
            })
        };
        let _listeners = [listen("message", read_message), listen("error", read_error)];
        self.stage.replace(Stage::Running { worker, _listeners });
        Some(())
    }

    fn receive(self: &Rc<Self>, reply: Reply) {
        // The larger program can do all that the first can, so it takes this worker's place for good.
        if matches!(reply, Reply::Elsewhere) {
            self.end();
            self.stage.replace(Stage::Loading(vec![(self.question.take(), Array::new())]));
            return self.load(Program::Extras);
        }
        if matches!(reply, Reply::Panic(_)) {
            self.end();
        }
        // The listener may hand the worker on.
        let on_reply = self.on_reply.borrow().clone();
        on_reply(reply);
    }

    fn end(&self) {
        if let Stage::Running { worker, .. } = self.stage.replace(Stage::Ended) {
            worker.terminate();
        }
    }
}

fn read_message(event: &web_sys::Event) -> Reply {
    match serde_wasm_bindgen::from_value(event.unchecked_ref::<MessageEvent>().data()) {
        Ok(Reply::Panic(place)) => Reply::Panic(format!("This is a fault in Orbitsum: it {place}")),
        Ok(reply) => reply,
        Err(_) => Reply::Panic(Refusal::garbled().0),
    }
}

/// A failed allocation aborts without a panic, and so arrives here. A script that does not load
/// gives a plain event, or a network error from `importScripts`.
fn read_error(event: &web_sys::Event) -> Reply {
    event.prevent_default();
    Reply::Panic(match event.dyn_ref::<ErrorEvent>().map(ErrorEvent::message) {
        Some(cause) if !cause.contains("NetworkError") => format!("{DIED} ({cause})"),
        _ => NOT_LOADED.into(),
    })
}
