//! The textbook method, as a whole run or a step at a time.

use orbitsum_invariants::{Event, Secondaries};
use orbitsum_protocol::lesson::{Lesson, ShowStep};
use orbitsum_protocol::run::FindByTextbook;
use orbitsum_protocol::{Refusal, Subject};
use orbitsum_textbook::Trace;

use crate::run::{options, paced};
use crate::{memo::Memo, subject::resolve};

pub fn find(question: FindByTextbook, tell: &mut dyn FnMut(Event)) -> Result<Secondaries, Refusal> {
    let ring = &resolve(&question.subject)?.ring;
    Ok(orbitsum_textbook::secondaries(ring, &options(question.cap), &mut paced(tell))?)
}

pub fn show_step(ShowStep { subject, cap, number }: ShowStep) -> Result<Lesson, Refusal> {
    thread_local!(static TRACE: Memo<(Subject, Option<u32>), Trace> = Memo::default());
    let ring = &resolve(&subject)?.ring;
    let mut periods: Vec<u32> = ring.blocks().iter().map(|block| block.len() as u32).collect();
    periods.sort_unstable();
    periods.dedup();
    let lesson = |trace: &mut Trace| {
        let milestones = trace.milestones();
        let number = number.min(milestones[milestones.len() - 1]);
        Ok(Lesson {
            number,
            step: trace.step(number)?,
            milestones,
            answer: trace.answer().clone(),
            staircase: trace.staircase().to_vec(),
            periods,
            blocks: ring.blocks().len(),
        })
    };
    TRACE.with(|memo| memo.with(&(subject, cap), || Ok(Trace::new(ring, cap)?), lesson))
}
