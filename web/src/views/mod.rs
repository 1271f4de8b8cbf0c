//! The views, one to a tab. A new one needs a variant, a row in [`VIEWS`] and an arm in `render`.

mod generators;
mod secondaries;
mod tabs;

pub use tabs::Tabs;

use orbitsum_notation::Link;
use orbitsum_protocol::run::Goal;
use yew::prelude::*;

use crate::{
    algebra, gallery::gallery, how::HowView, run::Run, steps::StepsView, study::Study,
    table::TableView,
};

#[derive(Clone, Copy, PartialEq)]
pub enum View {
    Secondaries,
    Generators,
    Relations,
    Polynomial,
    Basis,
    Table,
    Steps,
    Gallery,
    How,
}

/// In the order of the tabs: each view, its name in links, which must never change, and its title.
const VIEWS: &[(View, &str, &str)] = &[
    (View::Secondaries, "secondaries", "Secondaries"),
    (View::Generators, "generators", "Generators"),
    (View::Relations, "relations", "Relations"),
    (View::Polynomial, "polynomial", "Polynomial"),
    (View::Basis, "basis", "Basis"),
    (View::Table, "table", "Table"),
    (View::Steps, "steps", "Steps"),
    (View::Gallery, "gallery", "Gallery"),
    (View::How, "how", "How it works"),
];

impl View {
    /// The view that a link names.
    pub fn named(link: &Link) -> Option<Self> {
        let name = link.view.as_deref()?;
        VIEWS.iter().find(|row| row.1 == name).map(|row| row.0)
    }

    /// The view for a link that names none.
    pub fn leading(link: &Link, study: Option<&Study>) -> Self {
        match study {
            Some(study) if study.overview.leads_with_generators && !link.textbook => {
                Self::Generators
            }
            _ => Self::Secondaries,
        }
    }

    /// The run that the view shows, which starts when the view is opened.
    pub fn goal(self) -> Option<Goal> {
        match self {
            Self::Secondaries | Self::Table | Self::How => Some(Goal::Secondaries),
            Self::Generators => Some(Goal::Generators),
            Self::Steps | Self::Gallery => None,
            Self::Relations | Self::Polynomial | Self::Basis => None,
        }
    }

    /// There is no study while the field names no group, and a run only for a view with a goal.
    pub fn render(self, study: Option<&Study>, run: Option<Run>) -> Html {
        match (self, study.cloned(), run) {
            (Self::Secondaries, Some(study), Some(run)) => {
                html! { <secondaries::SecondariesView {study} {run} /> }
            }
            (Self::Generators, Some(study), Some(run)) => {
                html! { <generators::GeneratorsView {study} {run} /> }
            }
            (Self::Table, Some(study), Some(run)) => html! { <TableView {study} {run} /> },
            (Self::Steps, Some(study), _) => html! { <StepsView {study} /> },
            (Self::Gallery, ..) => gallery(),
            (Self::How, Some(study), Some(run)) => html! { <HowView {study} {run} /> },
            (Self::Relations, Some(study), _) => html! { <algebra::RelationsView {study} /> },
            (Self::Polynomial, Some(study), _) => html! { <algebra::PolynomialView {study} /> },
            (Self::Basis, Some(study), _) => html! { <algebra::BasisView {study} /> },
            _ => Html::default(),
        }
    }
}
