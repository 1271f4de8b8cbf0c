//! The queues of questions, each served by one worker.

use std::{cell::RefCell, collections::VecDeque, rc::Rc};

use gloo::timers::callback::Timeout;
use orbitsum_protocol::{Body, Lane, Question, Reply, Request};

use super::{News, worker::Worker};

/// A cancelled question may finish within this time; after that its worker is ended.
const GRACE_MILLISECONDS: u32 = 200;
/// A worker that has grown past this is ended when idle, since its memory cannot shrink.
const IDLE_BYTES: f64 = 128e6;

type Listener = Rc<dyn Fn(Reply)>;

thread_local! {
    static QUEUES: RefCell<Vec<(Lane, Queue)>> = RefCell::default();
}

#[derive(Default)]
struct Queue {
    worker: Option<Worker>,
    bytes: f64,
    tickets: u32,
    current: Option<Current>,
    waiting: VecDeque<(u32, Request, Listener)>,
}

enum Current {
    Wanted(u32, Listener),
    Cancelled { _deadline: Timeout },
}

/// A question's place in its queue. Dropping it cancels the question.
#[must_use]
pub struct Ticket {
    lane: Lane,
    number: u32,
}

/// Asks a question. `hear` is called later, never from within this call.
pub fn ask<Q: Question>(question: &Q, hear: impl Fn(News<Q>) + 'static) -> Ticket {
    let listener = Rc::new(move |reply| {
        if let Some(news) = News::from_reply(reply) {
            hear(news);
        }
    });
    enqueue(Q::LANE, Request::Ask(Q::TOPIC, Body::pack(question)), listener)
}

/// Asks a question that is never cancelled. `hear` gets its answer, if it has one.
pub fn ask_once<Q: Question>(question: &Q, hear: impl Fn(Option<Q::Answer>) + 'static) {
    // A ticket holds nothing but the right to cancel.
    std::mem::forget(ask(question, move |news| {
        if let News::Outcome(outcome) = news {
            hear(outcome.ok());
        }
    }));
}

/// Takes a lane's worker and the size of its memory, if it is idle. The lane starts another if it
/// needs one before [`give_back`].
pub(super) fn lend(lane: Lane) -> Option<(Worker, f64)> {
    with_queue(lane, |queue| {
        let worker = queue.worker.take_if(|_| queue.current.is_none())?;
        Some((worker, std::mem::take(&mut queue.bytes)))
    })
}

/// Gives an idle worker to a lane, or ends it if the lane has one.
pub(super) fn give_back(lane: Lane, worker: Worker, bytes: f64) {
    worker.hand_to(move |reply| receive(lane, reply));
    with_queue(lane, |queue| {
        if queue.worker.is_none() {
            (queue.worker, queue.bytes) = (Some(worker), bytes);
        }
    });
}

fn enqueue(lane: Lane, request: Request, listener: Listener) -> Ticket {
    with_queue(lane, |queue| {
        queue.tickets += 1;
        let number = queue.tickets;
        queue.waiting.push_back((number, request, listener));
        Ticket { lane, number }
    })
}

impl Drop for Ticket {
    fn drop(&mut self) {
        let Self { lane, number } = *self;
        // Listeners are dropped only after the queue is released, since they may own tickets.
        let _removed = with_queue(lane, |queue| {
            let place = queue.waiting.iter().position(|entry| entry.0 == number);
            let current =
                matches!(queue.current, Some(Current::Wanted(n, _)) if n == number).then(|| {
                    let _deadline = Timeout::new(GRACE_MILLISECONDS, move || {
                        with_queue(lane, |queue| (queue.worker, queue.current) = (None, None));
                    });
                    queue.current.replace(Current::Cancelled { _deadline })
                });
            (place.map(|place| queue.waiting.remove(place)), current)
        });
    }
}

/// Changes a queue, and then gives its worker the next question if it is free.
fn with_queue<T>(lane: Lane, change: impl FnOnce(&mut Queue) -> T) -> T {
    QUEUES.with_borrow_mut(|queues| {
        let place = queues.iter().position(|entry| entry.0 == lane).unwrap_or_else(|| {
            queues.push((lane, Queue::default()));
            queues.len() - 1
        });
        let result = change(&mut queues[place].1);
        queues[place].1.advance(lane);
        result
    })
}

impl Queue {
    fn advance(&mut self, lane: Lane) {
        if self.current.is_some() {
            return;
        }
        if let Some((number, request, listener)) = self.waiting.pop_front() {
            self.current = Some(Current::Wanted(number, listener));
            self.worker
                .get_or_insert_with(|| {
                    Worker::spawn(lane.program(), move |reply| receive(lane, reply))
                })
                .send(&request, &[]);
        } else if self.bytes > IDLE_BYTES {
            self.worker = None;
        }
    }
}

fn receive(lane: Lane, reply: Reply) {
    let listener = with_queue(lane, |queue| {
        let listener = match &queue.current {
            Some(Current::Wanted(_, listener)) => Some(listener.clone()),
            _ => None,
        };
        match reply {
            Reply::Memory(bytes) => queue.bytes = bytes,
            Reply::Event(_) | Reply::Elsewhere => {}
            Reply::Answer(_) | Reply::Refusal(_) => queue.current = None,
            Reply::Panic(_) => (queue.worker, queue.current) = (None, None),
        }
        listener
    });
    if let Some(listener) = listener {
        listener(reply);
    }
}
