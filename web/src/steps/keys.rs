//! Moves through the steps, and the keys that make them.

use wasm_bindgen::JsCast;
use web_sys::{Element, KeyboardEvent};

#[derive(Clone, Copy, PartialEq)]
pub enum Move {
    Back,
    Next,
    PreviousDegree,
    NextDegree,
    To(usize),
    PlayOrPause,
}

impl Move {
    /// The step that this leads to. `milestones` begin the degrees, and end with the last step.
    pub fn from(self, step: usize, milestones: &[usize]) -> usize {
        let last = milestones.last().copied().unwrap_or(0);
        let step = step.min(last);
        let mut milestones = milestones.iter().copied();
        match self {
            Self::Back => step.saturating_sub(1),
            Self::Next => (step + 1).min(last),
            Self::PreviousDegree => milestones.rfind(|&first| first < step).unwrap_or(0),
            Self::NextDegree => milestones.find(|&first| first > step).unwrap_or(last),
            Self::To(step) => step.min(last),
            Self::PlayOrPause if step == last => 0,
            Self::PlayOrPause => step,
        }
    }

    /// The move for a key, unless the focused element needs that key. Clickers send Page Down and
    /// Page Up, or arrows; up and down otherwise scroll, so they count only in a presentation.
    pub fn of_key(event: &KeyboardEvent, is_presenting: bool) -> Option<Self> {
        let target: Element = event.target()?.dyn_into().ok()?;
        let is_in = |selector| target.closest(selector).is_ok_and(|found| found.is_some());
        let is_modified = event.ctrl_key() || event.alt_key() || event.meta_key();
        let key = event.key();
        // A clicker should work straight after a group has been typed.
        let is_typing =
            is_in("textarea, select, input:not([type=range])") && !key.starts_with("Page");
        if is_modified || is_typing || is_in("dialog") {
            return None;
        }
        let (back, next) = match event.shift_key() {
            true => (Self::PreviousDegree, Self::NextDegree),
            false => (Self::Back, Self::Next),
        };
        match key.as_str() {
            "ArrowLeft" | "PageUp" => Some(back),
            "ArrowRight" | "PageDown" => Some(next),
            "ArrowUp" if is_presenting => Some(back),
            "ArrowDown" if is_presenting => Some(next),
            "Home" => Some(Self::To(0)),
            "End" => Some(Self::To(usize::MAX)),
            " " if !is_in("button, summary") => Some(Self::PlayOrPause),
            _ => None,
        }
    }
}

#[cfg(test)]
mod tests {
    use super::Move::*;

    #[test]
    fn moves_stop_at_both_ends() {
        let milestones = [0, 3, 5, 7, 10];
        let from =
            |step| [Back, Next, PreviousDegree, NextDegree].map(|to| to.from(step, &milestones));
        assert_eq!(from(0), [0, 1, 0, 3]);
        assert_eq!(from(5), [4, 6, 3, 7]);
        assert_eq!(from(8), [7, 9, 7, 10]);
        assert_eq!(from(99), [9, 10, 7, 10]);
    }
}
