use yew::prelude::*;

use crate::{
    answer::{
        Decomposition, DegreeChart, HilbertSeries, InvariantList, Jump, Primaries, RunStatus, claim,
    },
    run::{Run, Stage},
    share::{ExportButton, Offer},
    study::Study,
    table::Evaluation,
};

#[derive(Properties, PartialEq)]
pub struct Props {
    pub study: Study,
    pub run: Run,
}

/// The Hironaka decomposition, from its one-line form down to each invariant.
#[component]
pub fn SecondariesView(Props { study, run }: &Props) -> Html {
    let jump = use_state(Jump::default);
    let onjump = use_callback(jump.setter(), |degree, jump| jump.set(Jump::to(degree)));
    html! {
        <>
            <Decomposition study={study.clone()} run={run.clone()} />
            <ExportButton study={study.clone()} offers={Offer::of_run(run)} />
            <RunStatus run={run.clone()} />
            <HilbertSeries study={study.clone()} />
            if let Ok(series) = &study.overview.series {
                <section>
                    <h2>{"Secondary invariants by degree"}</h2>
                    <DegreeChart bars={run.bars(Some(&series.secondary_counts))} {onjump} />
                </section>
            }
            <section>
                <h2>{"Invariants"}</h2>
                <Primaries study={study.clone()} />
                if let Some(listing) = &run.findings.listing {
                    <InvariantList study={study.clone()} listing={listing.clone()} jump={(*jump).clone()} />
                    {claim(run)}
                }
            </section>
            // The table needs a second worker, which the first answer must not wait for.
            if run.stage != Stage::Running && run.findings.listing.is_some() {
                <Evaluation study={study.clone()} run={run.clone()} />
            }
        </>
    }
}
