//! Orbitsum's page. It does no mathematics: it asks workers, and typesets what they answer.

// Views that use the rest of the shared helpers are still to come.
#![allow(dead_code, unused_imports)]

mod address;
mod answer;
mod app;
mod browser;
mod math;
mod question;
mod run;
mod share;
mod state;
mod study;
mod views;
mod widgets;
mod words;
mod workbench;
mod workers;

fn main() {
    let _ = workers::preload(orbitsum_protocol::Program::Engine);
    yew::Renderer::<app::App>::new().render();
}
