use orbitsum_invariants::{Certificate, Fundamental};
use yew::prelude::*;

use crate::{
    answer::{
        DegreeChart, HilbertSeries, InvariantList, Jump, RunStatus, claim, invariant_ring,
        partial_badge,
    },
    math,
    prose::{paragraph, prose},
    run::{Run, Stage},
    share::{ExportButton, Offer},
    study::Study,
    widgets::note,
    words::counted,
};

#[derive(Properties, PartialEq)]
pub struct Props {
    pub study: Study,
    pub run: Run,
}

/// A minimal generating set, and the reason why it is complete.
#[component]
pub fn GeneratorsView(Props { study, run }: &Props) -> Html {
    let jump = use_state(Jump::default);
    let onjump = use_callback(jump.setter(), |degree, jump| jump.set(Jump::to(degree)));
    let listing = run.findings.listing.as_ref();
    let found = listing.and_then(|listing| listing.fundamental());
    html! {
        <>
            {headline(study, run, found.map(|found| &**found))}
            <ExportButton study={study.clone()} offers={Offer::of_run(run)} />
            <RunStatus run={run.clone()} />
            if let (Some(listing), Some(found)) = (listing, found) {
                if run.stage == Stage::Done {
                    {completeness(study, found)}
                }
                <section>
                    <h2>{"Generators by degree"}</h2>
                    <DegreeChart bars={run.bars(None)} {onjump} />
                </section>
                <section>
                    <h2>{"Fundamental invariants"}</h2>
                    {paragraph("Each is an [orbit sum|OrbitSum]: $o(m)$ adds up the distinct images of the monomial $m$.", &[])}
                    <InvariantList study={study.clone()} listing={listing.clone()} jump={(*jump).clone()} />
                    {claim(run)}
                </section>
            }
            <HilbertSeries study={study.clone()} />
        </>
    }
}

fn headline(study: &Study, run: &Run, found: Option<&Fundamental>) -> Html {
    let complete = found.filter(|found| found.certificate.is_some());
    let f = |index: usize| math::indexed("f", index, 1);
    let generators = match complete.map(|found| found.generators.len()) {
        Some(count @ 0..=3) => math::commas((1..=count).map(f)),
        Some(count) => math::commas([f(1), math::dots(), f(count)]),
        None => math::commas([f(1), f(2), math::dots()]),
    };
    let algebra =
        [math::operator("="), math::letter("ℚ"), math::mark("["), generators, math::mark("]")];
    html! {
        <div class="headline">
            <div class="display">{math::formula([invariant_ring(study), math::inline(algebra)])}</div>
            <p>
                if let Some(found) = complete {
                    {prose(&format!("A [minimal generating set|Fundamental] has {}, with top degree ", counted(&found.generators.len(), "invariant", "invariants")))}
                    {math::inline([math::letter("β"), math::operator("="), math::number(top_degree(found))])}{"."}
                } else if let Some(found) = found {
                    {format!("{} up to degree {}. ", counted(&found.generators.len(), "generator", "generators"), found.through_degree)}
                    {partial_badge(run)}
                } else {
                    {prose("A [minimal generating set|Fundamental] of [orbit sums|OrbitSum].")}
                }
            </p>
            if study.overview.leads_with_generators {
                <p class="faint">
                    {format!("The generators say more here than the {} secondary invariants would.", study.overview.index)}
                </p>
            }
        </div>
    }
}

fn top_degree(found: &Fundamental) -> u32 {
    found.generators.last().map_or(0, |generator| generator.degree())
}

fn completeness(study: &Study, found: &Fundamental) -> Html {
    let degree = found.through_degree;
    let reason = match found.certificate {
        Some(Certificate::Hironaka) => format!(
            "the [primary|Primary] and [secondary invariants|Secondary] of its orbits generate the ring, \
             and none of them has degree above {degree}."
        ),
        Some(Certificate::Noether) => format!(
            "[Noether’s bound|Noether] allows no generator above the order of the group, and the search reached it, at degree {degree}."
        ),
        Some(Certificate::Coinvariants) => format!(
            "the ideal of the generators holds every polynomial of degree above {degree}: the [coinvariants|Coinvariants] \
             have ended. [Averaging|Reynolds] over the group then writes each higher invariant in lower ones."
        ),
        None => return note(format!("There may be more generators above degree {degree}.")),
    };
    let lead = match study.overview.is_product {
        true => {
            "The group is a direct product, so its factors’ generators together generate the ring, and each \
                 factor has a proof of its own. For the one that goes highest,"
        }
        false => "For this group,",
    };
    let reason = format!("{lead} {reason}");
    html! { <p class="certificate"><em>{prose("Why the set is [complete|Certificate]. ")}</em>{prose(&reason)}</p> }
}
