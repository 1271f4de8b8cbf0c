//! A monomial drawn under the staircase: a column of boxes for each variable.

use yew::prelude::*;

use crate::math;

/// The staircase with these heights, filled up to the exponents of a monomial if there is one.
pub fn staircase(variables: &[String], heights: &[u8], monomial: Option<&[u8]>) -> Html {
    let column = |(place, (variable, &height)): (usize, (&String, &u8))| {
        let exponent = monomial.map_or(0, |monomial| monomial[place]);
        html! {
            <div>
                {for (0..height).rev().map(|level| html! { <i class={(level < exponent).then_some("filled")} /> })}
                if variables.len() <= 12 { <span>{math::inline([math::variable(variable, 1)])}</span> }
            </div>
        }
    };
    let list = |numbers: &[u8]| numbers.iter().map(u8::to_string).collect::<Vec<_>>().join(", ");
    let exponents = monomial.map(|monomial| format!("Exponents {} under the ", list(monomial)));
    let description =
        format!("{}staircase {}", exponents.as_deref().unwrap_or("The "), list(heights));
    html! {
        <div class="staircase" role="img" aria-label={description} style={format!("--variables:{}", heights.len())}>
            {for variables.iter().zip(heights).enumerate().map(column)}
        </div>
    }
}
