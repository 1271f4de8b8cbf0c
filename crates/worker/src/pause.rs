//! Runs that go a step at a time, so that Stop can pause them and Resume loses nothing.
//!
//! A busy worker hears no message. So a run returns to the event loop now and then, and leaves what
//! it would do next here if a pause has come in meanwhile.

use std::cell::{Cell, RefCell};

use js_sys::Date;
use web_sys::{MessageChannel, MessagePort};

use crate::port::{receive, send};

/// Steps are taken for this long in a row.
pub(crate) const SLICE_MILLISECONDS: f64 = 100.0;

thread_local! {
    static IS_PAUSED: Cell<bool> = const { Cell::new(false) };
    static PARKED: RefCell<Vec<Box<dyn FnOnce()>>> = RefCell::default();
    /// A message to itself comes back behind the page's. A timer would wait 4 ms as well.
    static ECHO: MessagePort = {
        let channel = MessageChannel::new().expect("browsers with workers have channels");
        receive(&channel.port2(), |()| {
            if !IS_PAUSED.get() {
                resume();
            }
        });
        channel.port1()
    };
}

pub(crate) fn pause() {
    IS_PAUSED.set(true);
}

pub(crate) fn resume() {
    IS_PAUSED.set(false);
    PARKED.take().into_iter().for_each(|work| work());
}

/// Does the work now, or when the pause ends.
pub(crate) fn unless_paused(work: Box<dyn FnOnce()>) {
    if IS_PAUSED.get() { PARKED.with_borrow_mut(|parked| parked.push(work)) } else { work() }
}

/// Takes a step of a run, and sends the outcome after the last. Gives `Some` once it has.
pub(crate) type Steps = Box<dyn FnMut() -> Option<()>>;

/// Takes the steps to their end.
pub(crate) fn drive(mut steps: Steps) {
    let end = Date::now() + SLICE_MILLISECONDS;
    while Date::now() < end {
        if steps().is_some() {
            return;
        }
    }
    PARKED.with_borrow_mut(|parked| parked.push(Box::new(move || drive(steps))));
    ECHO.with(|port| send(port, &()));
}
