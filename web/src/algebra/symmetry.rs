//! A polynomial with exactly the group's symmetry.

use std::rc::Rc;

use orbitsum_protocol::algebra::{FindSymmetry, Symmetry};
use yew::prelude::*;

use super::{
    equation::{Equation, equals, written},
    polynomial::adopt,
    work::Work,
};
use crate::{address::Address, math, prose::prose, study::Study, words::counted};

pub fn symmetry(study: &Study, address: &Address, work: &Work<FindSymmetry>) -> Html {
    let answer = work.asked.answer();
    let found = answer.as_deref().and_then(Option::as_ref);
    html! {
        <section class="symmetry">
            <h2>{"A polynomial with exactly this symmetry"}</h2>
            {work.status("Searching", answer.is_some() && found.is_none())}
            {found.map(|found| resolvent(study, address, found))}
        </section>
    }
}

fn resolvent(study: &Study, address: &Address, found: &Symmetry) -> Html {
    let is_whole = found.terms.exact() == Some(found.monomials.len() as u64);
    html! {
        <>
            <div class="summands">
                <Equation study={study.clone()} sum={Rc::new(found.orbit_sums.clone())} before={equals(math::letter("Ψ"))} />
                <div class="sum">{written(&[], math::operator("="), &found.monomials, is_whole, Html::default())}</div>
            </div>
            <p>
                {format!("It has degree {} and {}. ", found.degree, counted(&found.terms, "term", "terms"))}
                {prose("Its [stabiliser|Stabiliser] is exactly the group, as a Galois resolvent requires, and it is proved that no \
                 lower positive degree allows this. ")}
                {adopt("plain", "Decompose it", address, &found.text)}
            </p>
        </>
    }
}
