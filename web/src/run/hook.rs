//! Prices an order, and runs it if it is cheap or the user says so.

use std::rc::Rc;

use orbitsum_protocol::{
    Refusal,
    run::{Price, Reach},
};
use yew::prelude::*;

use super::{
    Command, Order, Run, Stage,
    session::{Session, Slot},
};
use crate::workers::use_question;

/// The run for an order. It starts once it is wanted, and lasts until the order changes.
#[hook]
pub fn use_run(order: Option<Order>, is_wanted: bool) -> Option<Run> {
    let slot: Slot = use_mut_ref(|| None);
    let consent = use_mut_ref(|| None::<Order>);
    let attempt = use_state(|| 0_u32);
    let redraw = use_force_update();

    let has_begun =
        |order: &Order| slot.borrow().as_ref().is_some_and(|session| session.order == *order);
    let order = order.filter(|order| is_wanted || has_begun(order));
    let priced = order.as_ref().filter(|order| !order.textbook);
    let price = use_question(priced.map(|order| Price {
        subject: (*order.subject).clone(),
        goal: order.goal,
        cap: order.cap,
    }));
    let quote = price.answer().and_then(|cost| cost.quote.clone().ok());
    let may_start = |order: &Order| match quote.map(|quote| quote.reach) {
        Some(Reach::Cheap) => true,
        Some(Reach::Costly) => consent.borrow().as_ref() == Some(order),
        _ => order.textbook,
    };

    use_effect_with((order.clone().filter(may_start), *attempt), {
        let (slot, redraw) = (slot.clone(), redraw.clone());
        move |(order, _)| {
            let order = order.clone();
            if let Some(order) = &order {
                Session::start(&slot, order.clone(), quote, redraw.clone());
                redraw.force_update();
            }
            move || drop(slot.take())
        }
    });
    // A click counts for one visit: coming back to a costly order asks again.
    use_effect_with(order.clone(), {
        let consent = consent.clone();
        move |order| drop(consent.borrow_mut().take_if(|given| Some(&*given) != order.as_ref()))
    });

    let command = use_callback((order.clone(), attempt), {
        let slot = slot.clone();
        let consent = consent.clone();
        move |command, (order, attempt)| match command {
            Command::Start(cap) => {
                consent.replace(order.clone().map(|order| Order { cap, ..order }));
                attempt.set(**attempt + 1);
            }
            Command::Stop => {
                if let Some(session) = &mut *slot.borrow_mut() {
                    session.end(Stage::Stopped);
                }
                redraw.force_update();
            }
        }
    });

    let order = order?;
    let (stage, findings) = match (&mut *slot.borrow_mut(), price.outcome()) {
        (Some(session), _) if session.order == order => {
            (session.stage.clone(), Rc::new(session.findings().clone()))
        }
        (_, Some(Err(Refusal(message)))) => (Stage::Failed(message), Rc::default()),
        (_, Some(Ok(_))) if !may_start(&order) => (Stage::Gated, Rc::default()),
        _ => (Stage::Pricing, Rc::default()),
    };
    Some(Run { order, stage, cost: price.answer(), findings, command })
}
