use std::rc::Rc;

use orbitsum_protocol::expansion::CountTerms;
use yew::prelude::*;

use super::OrbitSumLine;
use crate::{browser, math, run::Listing, study::Study, widgets::Pager, workers::use_question};

const PAGE_SIZE: usize = 60;

/// A request to show a degree. Each is new, even for the same degree.
#[derive(Clone, Default)]
pub struct Jump(Option<Rc<u32>>);

impl Jump {
    pub fn to(degree: u32) -> Self {
        Self(Some(Rc::new(degree)))
    }
}

impl PartialEq for Jump {
    fn eq(&self, other: &Self) -> bool {
        self.0.as_ref().map(Rc::as_ptr) == other.0.as_ref().map(Rc::as_ptr)
    }
}

#[derive(Properties, PartialEq)]
pub struct Props {
    pub study: Study,
    pub listing: Listing,
    pub jump: Jump,
}

/// η₂²η₅, or 1, from a secondary's factors and [`Listing::orbit_sum_places`].
pub fn product(factors: &[usize], places: &[usize]) -> Html {
    if factors.is_empty() {
        return math::number(1);
    }
    math::row(
        factors.chunk_by(usize::eq).map(|run| math::indexed("η", places[run[0]] + 1, run.len())),
    )
}

/// The invariants by degree, a page at a time.
#[component]
pub fn InvariantList(Props { study, listing, jump }: &Props) -> Html {
    // The page, and the degree to bring into sight once it is drawn.
    let turned = use_state(|| (0, Jump::default()));
    let seen = use_mut_ref(|| jump.clone());
    use_effect_with(jump.clone(), {
        let (turned, listing) = (turned.setter(), listing.clone());
        move |jump| {
            if seen.replace(jump.clone()) != *jump
                && let Some(degree) = &jump.0
            {
                turned.set((listing.start_of(**degree) / PAGE_SIZE, jump.clone()));
            }
        }
    });
    use_effect_with(turned.1.clone(), |jump| {
        if let Some(degree) = &jump.0 {
            browser::reveal(&format!("degree-{degree}"));
        }
    });
    let places = use_memo(listing.clone(), Listing::orbit_sum_places);

    let page = turned.0.min(listing.len().saturating_sub(1) / PAGE_SIZE);
    let shown: Vec<usize> = (page * PAGE_SIZE..listing.len()).take(PAGE_SIZE).collect();
    let monomial = |place: usize| match listing.factors(place)[..] {
        [only] => Some(listing.orbit_sums()[only].exponents.clone()),
        _ => None,
    };
    let monomials: Vec<Vec<u8>> = shown.iter().filter_map(|&place| monomial(place)).collect();
    let subject = (*study.subject).clone();
    let counts =
        use_question((!monomials.is_empty()).then_some(CountTerms { subject, monomials })).latest();
    let terms = |exponents: &Vec<u8>| {
        let (question, counts) =
            counts.as_ref().filter(|(question, _)| question.subject == *study.subject)?;
        Some(counts[question.monomials.iter().position(|other| other == exponents)?].clone())
    };

    let symbol = if listing.secondaries().is_some() { "η" } else { "f" };
    let line = |&place: &usize| {
        let name = math::indexed(symbol, place + 1, 1);
        match monomial(place) {
            Some(exponents) => html! {
                <OrbitSumLine key={place} study={study.clone()} {name} terms={terms(&exponents)} {exponents} />
            },
            None => html! {
                <li key={place}>{math::inline([name, math::operator("="), product(&listing.factors(place), &places)])}</li>
            },
        }
    };
    let section = |run: &[usize]| {
        let degree = listing.degree(run[0]);
        let is_sum = |place: usize| listing.factors(place).len() == 1;
        let list = |kind: &[usize]| {
            let widest =
                kind.iter().map(|&place| width(listing, place, &places)).max().unwrap_or(0);
            html! { <ul style={format!("--cell:min(100%,{widest}ex)")}>{for kind.iter().map(line)}</ul> }
        };
        html! {
            <div class="degree" key={degree}>
                <h3 id={format!("degree-{degree}")} tabindex="-1">{format!("Degree {degree}")}</h3>
                <div>{for run.chunk_by(|&a, &b| is_sum(a) == is_sum(b)).map(list)}</div>
            </div>
        }
    };
    let pager = |reveals: bool| {
        let (turned, listing) = (turned.setter(), listing.clone());
        let items = listing.len();
        let onturn = move |page: usize| {
            let jump =
                if reveals { Jump::to(listing.degree(page * PAGE_SIZE)) } else { Jump::default() };
            turned.set((page, jump));
        };
        html! { <Pager {page} page_size={PAGE_SIZE} {items} {onturn} /> }
    };
    html! {
        <div class="invariants">
            {pager(false)}
            <div>{for shown.chunk_by(|&a, &b| listing.degree(a) == listing.degree(b)).map(section)}</div>
            {pager(true)}
        </div>
    }
}

/// The width of a line in ex, roughly, so that a degree's invariants line up in columns.
fn width(listing: &Listing, place: usize, places: &[usize]) -> usize {
    let symbol = |place: usize| 1.3 + 0.85 * f64::from((place + 1).ilog10() + 1);
    let mut factors = listing.factors(place);
    if let [only] = factors[..] {
        let exponents = &listing.orbit_sums()[only].exponents;
        let variables = exponents.iter().filter(|&&exponent| exponent > 0).count();
        // The number of terms stands beside it.
        return (22 + 3 * variables).max(34);
    }
    factors.dedup();
    let right: f64 = factors.iter().map(|&factor| symbol(places[factor])).sum();
    ((symbol(place) + right) as usize + 5).max(16)
}
