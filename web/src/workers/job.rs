//! A long computation, on workers of its own.

use std::{cell::Cell, rc::Rc};

use orbitsum_protocol::{
    Body, Lane, Program, Question, Reply, Request,
    run::{FindGenerators, FindSecondaries},
};
use web_sys::MessageChannel;

use super::{News, lane, worker::Worker};

/// Dropping a job stops its work at once, and nothing more is heard of it.
pub struct Job {
    workers: Vec<Worker>,
    bytes: Rc<Cell<f64>>,
    listener: Rc<dyn Fn(Reply)>,
    is_answered: Rc<Cell<bool>>,
    /// Whether its one worker belongs to the lane that reads groups.
    has_borrowed: bool,
}

impl Job {
    /// Answers a question in one worker.
    pub fn alone<Q: Question>(question: &Q, hear: impl Fn(News<Q>) + 'static) -> Self {
        let mut job = Self::new(hear);
        job.only_worker(Q::LANE.program()).send(&Request::Ask(Q::TOPIC, Body::pack(question)), &[]);
        job
    }

    /// One worker finds the generators, while another counts them at the second prime.
    pub fn pair(question: &FindGenerators, hear: impl Fn(News<FindGenerators>) + 'static) -> Self {
        let (mut job, body, channel) = (Self::new(hear), Body::pack(question), channel());
        job.hire(Program::Engine).send(&Request::Confirm(body.clone()), &[channel.port1()]);
        let ask = Request::Ask(FindGenerators::TOPIC, body);
        job.hire(Program::Engine).send(&ask, &[channel.port2()]);
        job
    }

    /// Shares the work among `solvers` workers. One more leads them, through channels that bypass
    /// the page, so that drawing never holds up a task. With no solvers it does the work itself.
    pub fn pool(
        question: &FindSecondaries,
        solvers: usize,
        hear: impl Fn(News<FindSecondaries>) + 'static,
    ) -> Self {
        let mut job = Self::new(hear);
        let follow = Request::Follow(Body::pack(&question.subject));
        let mut ports = Vec::new();
        for _ in 0..solvers {
            let channel = channel();
            job.hire(Program::Engine).send(&follow, &[channel.port1()]);
            ports.push(channel.port2());
        }
        let leader =
            if solvers == 0 { job.only_worker(Program::Engine) } else { job.hire(Program::Engine) };
        leader.send(&Request::Lead(Body::pack(question)), &ports);
        job
    }

    /// Tells the workers to rest after their present step, or to go on.
    pub fn pause(&self, is_paused: bool) {
        let request = if is_paused { Request::Pause } else { Request::Resume };
        self.workers.iter().for_each(|worker| worker.send(&request, &[]));
    }

    /// The memory of all the job's workers.
    pub fn bytes(&self) -> f64 {
        self.bytes.get()
    }

    fn new<Q: Question>(hear: impl Fn(News<Q>) + 'static) -> Self {
        let is_answered = Rc::new(Cell::new(false));
        Self {
            workers: Vec::new(),
            bytes: Rc::default(),
            is_answered: is_answered.clone(),
            has_borrowed: false,
            listener: Rc::new(move |reply| {
                is_answered.set(matches!(reply, Reply::Answer(_)));
                if let Some(news) = News::from_reply(reply) {
                    hear(news);
                }
            }),
        }
    }

    /// The worker that priced the run is started already, and knows the group and its series. For
    /// a short run that is most of the work.
    fn only_worker(&mut self, program: Program) -> &Worker {
        let lent = (program == Lane::Reading.program()).then(|| lane::lend(Lane::Reading));
        let Some((worker, bytes)) = lent.flatten() else { return self.hire(program) };
        let hear = self.counting_memory();
        hear(Reply::Memory(bytes));
        worker.hand_to(hear);
        self.has_borrowed = true;
        self.workers.push_mut(worker)
    }

    fn hire(&mut self, program: Program) -> &Worker {
        self.workers.push_mut(Worker::spawn(program, self.counting_memory()))
    }

    /// A listener for one more worker.
    fn counting_memory(&self) -> impl Fn(Reply) + use<> {
        let (total, own, listener) = (self.bytes.clone(), Cell::new(0.0), self.listener.clone());
        move |reply| match reply {
            Reply::Memory(bytes) => total.set(total.get() + bytes - own.replace(bytes)),
            reply => listener(reply),
        }
    }
}

impl Drop for Job {
    fn drop(&mut self) {
        if let Some(worker) = self.workers.pop_if(|_| self.has_borrowed && self.is_answered.get()) {
            // A pause can reach it just after its answer has left.
            worker.send(&Request::Resume, &[]);
            lane::give_back(Lane::Reading, worker, self.bytes());
        }
    }
}

fn channel() -> MessageChannel {
    MessageChannel::new().expect("browsers with workers have channels")
}
