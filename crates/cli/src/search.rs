//! What the searches for secondary invariants and for generators share: their cost is known before
//! they run, and one that is refused says what is within reach instead.

use orbitsum_export::{Document, Format};
use orbitsum_invariants::{Budget, Estimate, Fundamental, Limit, Ring, Secondaries};

use crate::commands::series::DEFAULT_TERMS;
use crate::failure::Failure;
use crate::job::Job;
use crate::{progress, streams};

/// A cap is also proposed that takes no longer than this many seconds.
const QUICK: f64 = 10.0;

/// A series that is longer than this, in bytes, would bury the refusal.
const LONGEST_SERIES: usize = 8000;

#[derive(Clone, Copy)]
pub(crate) enum Search {
    Secondaries,
    Generators,
}

impl Search {
    fn estimate(self, ring: &Ring, cap: Option<u32>) -> Result<Estimate, Limit> {
        match self {
            Self::Secondaries => ring.estimate(cap),
            Self::Generators => ring.estimate_fundamental(cap),
        }
    }

    fn highest_cap(self, ring: &Ring, budget: &Budget) -> Option<u32> {
        match self {
            Self::Secondaries => ring.highest_cap(budget),
            Self::Generators => ring.highest_fundamental_cap(budget),
        }
    }
}

impl Job {
    pub(crate) fn secondaries(&self, cap: Option<u32>) -> Result<Secondaries, Failure> {
        let answer = progress::watch(|events| self.ring.secondaries(&self.options(cap), events));
        answer.map_err(|limit| self.refusal(Search::Secondaries, cap, limit))
    }

    pub(crate) fn fundamental(&self, cap: Option<u32>) -> Result<Fundamental, Failure> {
        let answer = progress::watch(|events| self.ring.fundamental(&self.options(cap), events));
        answer.map_err(|limit| self.refusal(Search::Generators, cap, limit))
    }

    pub(crate) fn print_estimate(&self, search: Search, cap: Option<u32>) -> Result<(), Failure> {
        let estimate = search.estimate(&self.ring, cap)?;
        let fits = estimate.fits(&self.budget);
        if self.format == Format::Json {
            let Estimate { seconds, bytes } = estimate;
            let json = serde_json::json!({"format": 1, "seconds": seconds, "bytes": bytes.round(), "fits": fits});
            return streams::write(&format!("{json}\n"));
        }
        let verdict = if fits { "within" } else { "beyond" };
        streams::write(&format!("About {estimate} on one core, which is {verdict} the limit.\n"))?;
        if !fits {
            self.proposals(search, cap).iter().for_each(streams::note);
        }
        Ok(())
    }

    fn refusal(&self, search: Search, cap: Option<u32>, limit: Limit) -> Failure {
        let mut hints = self.proposals(search, cap);
        if matches!(limit, Limit::Cost { .. }) {
            hints.push("--time-limit and --memory-limit raise the limit.".to_owned());
        }
        if matches!(search, Search::Secondaries)
            && self.ring.estimate_fundamental(None).is_ok_and(|cost| cost.fits(&self.budget))
        {
            hints.push(
                "orbitsum fundamental finds generators without the secondary invariants."
                    .to_owned(),
            );
        }
        hints.extend(self.show_series());
        hints.into_iter().fold(limit.into(), Failure::with_hint)
    }

    /// The highest cap that is quick, and the highest within the budget.
    fn proposals(&self, search: Search, asked: Option<u32>) -> Vec<String> {
        let quick = Budget { seconds: self.budget.seconds.min(QUICK), ..self.budget };
        let caps = [quick, self.budget]
            .into_iter()
            .filter_map(|budget| search.highest_cap(&self.ring, &budget));
        let mut caps: Vec<u32> =
            caps.filter(|&cap| asked.is_none_or(|asked| cap < asked)).collect();
        caps.dedup();
        let proposal = |cap: u32| {
            Some(format!(
                "--max-degree {cap} needs about {}.",
                search.estimate(&self.ring, Some(cap)).ok()?
            ))
        };
        caps.into_iter().filter_map(proposal).collect()
    }

    /// Shows the series if it is within reach, or gives a hint in its place. In any format but
    /// text it goes to standard error, so that no script takes it for the answer.
    fn show_series(&self) -> Option<String> {
        let series =
            Document::series(self.subject(), DEFAULT_TERMS).ok()?.write(Format::Text).ok()?;
        if series.len() > LONGEST_SERIES {
            return Some("orbitsum series gives the Hilbert series.".to_owned());
        }
        match self.format {
            Format::Text => drop(streams::write(&series)),
            _ => streams::say(series),
        }
        None
    }
}

/// A limit that was met on the way ends the command, once the finished degrees are written.
pub(crate) fn ending(limit: Option<Limit>) -> Result<(), Failure> {
    limit.map_or(Ok(()), |limit| {
        Err(Failure::from(limit).with_hint("The finished degrees were written, marked as partial."))
    })
}
