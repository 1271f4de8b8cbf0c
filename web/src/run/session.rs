//! One attempt at an order: its workers, its clock and what it has found.

use std::{cell::RefCell, rc::Rc};

use gloo::{timers::callback::Interval, utils::window};
use orbitsum_protocol::{
    Question, Refusal,
    run::{Cost, Event, FindByTextbook, FindGenerators, FindSecondaries, Goal, Quote},
};
use yew::prelude::*;

use super::{Findings, Listing, Order, Stage};
use crate::{
    browser,
    words::sentence,
    workers::{Job, News},
};

/// Where the user's choice of the number of workers is stored.
pub const WORKERS_KEY: &str = "workers";
/// Events only change the findings; the page is drawn at this pace.
const FRAME_MILLISECONDS: u32 = 125;
/// After this many frames only one in three is drawn, to leave the cores to the workers.
const BRISK_FRAMES: u32 = 8;
/// A run shorter than this is over before a pool has paid for itself, and drawing its first degrees
/// would only hold up the answer.
const SHORT_SECONDS: f64 = 0.5;
pub const MOST_WORKERS: usize = 8;

/// The number of workers that this machine can keep busy.
pub fn cores() -> usize {
    (window().navigator().hardware_concurrency() as usize).clamp(1, MOST_WORKERS)
}

pub(super) struct Session {
    pub(super) order: Order,
    pub(super) stage: Stage,
    findings: Findings,
    started: f64,
    active: Option<(Job, Interval)>,
    can_pause: bool,
    /// Since when the run is paused, and the news that has come meanwhile.
    pause: Option<(f64, Vec<Update>)>,
}

type Update = Box<dyn FnOnce(&mut Session)>;

/// The place of the present session. Emptying it ends the workers.
pub(super) type Slot = Rc<RefCell<Option<Session>>>;

impl Session {
    pub(super) fn start(
        slot: &Slot,
        order: Order,
        cost: Option<&Cost>,
        redraw: UseForceUpdateHandle,
    ) {
        let (subject, cap) = ((*order.subject).clone(), order.cap);
        let secondaries = |found| Listing::Secondaries(Rc::new(found));
        let (mut workers, quote) = (1, cost.and_then(|cost| cost.quote.clone().ok()));
        let job = match order.goal {
            Goal::Generators => {
                let generators = |found| Listing::Generators(Rc::new(found));
                let (question, hear) =
                    (FindGenerators { subject, cap }, listener(slot, &redraw, generators));
                if cost.is_some_and(|cost| cost.can_confirm_beside) && worker_count(quote) > 1 {
                    workers = 2;
                    Job::pair(&question, hear)
                } else {
                    Job::alone(&question, hear)
                }
            }
            _ if order.textbook => {
                Job::alone(&FindByTextbook { subject, cap }, listener(slot, &redraw, secondaries))
            }
            _ => {
                let question = FindSecondaries { subject, cap };
                workers = if order.is_stepwise { worker_count(quote) } else { 1 };
                let solvers = if workers == 1 { 0 } else { workers };
                Job::pool(&question, solvers, listener(slot, &redraw, secondaries))
            }
        };
        let (mut frame, session) = (0_u32, Rc::downgrade(slot));
        let is_brisk = quote.is_none_or(|quote| quote.seconds > SHORT_SECONDS);
        let frames = Interval::new(FRAME_MILLISECONDS, move || {
            frame += 1;
            let is_paused = |slot: Slot| slot.borrow().as_ref().is_some_and(Self::is_paused);
            let is_due = (is_brisk && frame <= BRISK_FRAMES) || frame.is_multiple_of(3);
            if is_due && !session.upgrade().is_some_and(is_paused) {
                redraw.force_update();
            }
        });
        let mut findings = Findings::default();
        findings.workers = workers;
        let active = Some((job, frames));
        slot.replace(Some(Self {
            can_pause: order.is_stepwise,
            pause: None,
            order,
            stage: Stage::Running,
            findings,
            started: browser::now(),
            active,
        }));
    }

    /// The findings so far, with the time and memory they took.
    pub(super) fn findings(&mut self) -> &Findings {
        if let (Some((job, _)), None) = (&self.active, &self.pause) {
            self.findings.seconds = browser::now() - self.started;
            self.findings.bytes = job.bytes();
        }
        &self.findings
    }

    /// Pauses the workers if they go step by step, and otherwise ends them.
    pub(super) fn stop(&mut self) {
        match &self.active {
            Some((job, _)) if self.can_pause && self.pause.is_none() => {
                job.pause(true);
                (self.stage, self.pause) = (Stage::Paused, Some((browser::now(), Vec::new())));
            }
            _ => self.end(Stage::Stopped),
        }
    }

    pub(super) fn is_paused(&self) -> bool {
        self.pause.is_some()
    }

    pub(super) fn resume(&mut self) {
        if let (Some((job, _)), Some((since, updates))) = (&self.active, self.pause.take()) {
            job.pause(false);
            self.started += browser::now() - since;
            self.stage = Stage::Running;
            updates.into_iter().for_each(|update| update(self));
        }
    }

    /// Ends the workers and keeps the finished degrees.
    fn end(&mut self, stage: Stage) {
        self.findings();
        if self.active.take().is_some() {
            self.findings.settle();
            self.stage = stage;
        }
    }
}

fn worker_count(quote: Option<Quote>) -> usize {
    let chosen = browser::recall(WORKERS_KEY).and_then(|text| text.parse::<usize>().ok());
    match chosen {
        Some(count) => count.clamp(1, MOST_WORKERS),
        None if quote.is_some_and(|quote| quote.seconds > SHORT_SECONDS) => cores(),
        None => 1,
    }
}

fn listener<Q: Question<Event = Event>>(
    slot: &Slot,
    redraw: &UseForceUpdateHandle,
    list: fn(Q::Answer) -> Listing,
) -> impl Fn(News<Q>) + 'static {
    let (slot, redraw) = (Rc::downgrade(slot), redraw.clone());
    move |news| {
        let Some(slot) = slot.upgrade() else { return };
        let is_last = matches!(news, News::Outcome(_));
        let update = move |session: &mut Session| match news {
            News::Event(event) => session.findings.record(session.order.goal, event),
            News::Outcome(Ok(answer)) => {
                let listing = list(answer);
                let failure = listing.limit().map(|limit| Stage::Failed(sentence(limit)));
                session.end(failure.unwrap_or(Stage::Done));
                session.findings.listing = Some(listing);
            }
            News::Outcome(Err(Refusal(message))) => session.end(Stage::Failed(message)),
        };
        match &mut *slot.borrow_mut() {
            // The step under way at Stop still ends, but a stopped answer must not change.
            Some(Session { pause: Some((_, updates)), .. }) => updates.push(Box::new(update)),
            Some(session) => update(session),
            None => {}
        }
        if is_last {
            redraw.force_update();
        }
    }
}
