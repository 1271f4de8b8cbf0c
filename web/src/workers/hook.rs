//! The hook by which a component asks a question.

use std::rc::Rc;

use orbitsum_protocol::{Question, Refusal};
use yew::prelude::*;

use super::{News, ask};

/// How a question stands.
pub struct Asked<Q: Question> {
    question: Option<Q>,
    heard: Rc<std::cell::RefCell<Heard<Q>>>,
}

type Outcome<Q> = Result<Rc<<Q as Question>::Answer>, Refusal>;

struct Heard<Q: Question> {
    outcome: Option<(Q, Outcome<Q>)>,
    events: Vec<Rc<Q::Event>>,
}

impl<Q: Question> Asked<Q> {
    /// The answer or refusal, once there is one for the present question.
    pub fn outcome(&self) -> Option<Outcome<Q>> {
        let heard = self.heard.borrow();
        let (question, outcome) = heard.outcome.as_ref()?;
        (Some(question) == self.question.as_ref()).then(|| outcome.clone())
    }

    /// The answer to the present question.
    pub fn answer(&self) -> Option<Rc<Q::Answer>> {
        self.outcome()?.ok()
    }

    /// Why the present question has no answer.
    pub fn refusal(&self) -> Option<Refusal> {
        self.outcome()?.err()
    }

    /// Whether a worker has yet to answer.
    pub fn is_waiting(&self) -> bool {
        self.question.is_some() && self.outcome().is_none()
    }

    /// The last answer and its question, which may be an earlier one: to show while waiting.
    pub fn latest(&self) -> Option<(Q, Rc<Q::Answer>)> {
        let (question, outcome) = self.heard.borrow().outcome.clone()?;
        Some((question, outcome.ok()?))
    }

    /// The events of the question last asked. They stay after it is cancelled.
    pub fn events(&self) -> Vec<Rc<Q::Event>> {
        self.heard.borrow().events.clone()
    }
}

/// Asks a worker, and again whenever the question changes. Changing the question, passing `None`
/// or unmounting cancels the one before, however slow it is.
#[hook]
pub fn use_question<Q>(question: Option<Q>) -> Asked<Q>
where
    Q: Question,
{
    let heard = use_mut_ref(|| Heard::<Q> { outcome: None, events: Vec::new() });
    let redraw = use_force_update();
    use_effect_with(question.clone(), {
        let heard = heard.clone();
        move |question| {
            let ticket = question.clone().map(|question| {
                if !std::mem::take(&mut heard.borrow_mut().events).is_empty() {
                    redraw.force_update();
                }
                ask(&question.clone(), move |news| {
                    match news {
                        News::Event(event) => heard.borrow_mut().events.push(Rc::new(event)),
                        News::Outcome(outcome) => {
                            heard.borrow_mut().outcome =
                                Some((question.clone(), outcome.map(Rc::new)));
                        }
                    }
                    redraw.force_update();
                })
            });
            move || drop(ticket)
        }
    });
    Asked { question, heard }
}
