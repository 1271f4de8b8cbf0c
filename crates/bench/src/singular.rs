//! Times Singular's `finvar.lib` on a group, by Singular's own clock around the call alone.

use crate::Outcome;
use orbitsum_groups::{Group, Permutation};
use orbitsum_invariants::{Primaries, Ring};
use std::io::{BufRead, BufReader, Write};
use std::process::{Command, Stdio};
use std::sync::mpsc::{self, RecvTimeoutError};
use std::time::Duration;

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Method {
    Generators,
    SamePrimaries,
    OwnPrimaries,
}

impl Method {
    pub(crate) const ALL: [Self; 3] = [Self::Generators, Self::SamePrimaries, Self::OwnPrimaries];

    pub(crate) fn name(self) -> &'static str {
        match self {
            Self::Generators => "invariant_algebra_perm",
            Self::SamePrimaries => "secondary_char0",
            Self::OwnPrimaries => "primary_char0+secondary_char0",
        }
    }

    /// The untimed preparation, and the timed statement, which must set the matrix `found`.
    fn script(self, group: &Group) -> Outcome<[String; 2]> {
        if self == Self::Generators {
            let cycles = |g: &Permutation| {
                format!("list({})", g.to_string().replace(")(", "),(").replace('(', "list("))
            };
            let generators = joined(group.generators().iter().map(cycles), ",");
            return Ok([
                String::new(),
                format!("found = invariant_algebra_perm(list({generators}));"),
            ]);
        }
        // Singular is given the group's elements and the series, which we compute on the clock.
        let n = group.degree();
        let images =
            |g: Permutation| joined(g.images().iter().map(|i| format!("x({})", i + 1)), ",");
        let ring = Ring::new(group.clone(), Primaries::Symmetric);
        let terms = ring
            .secondary_counts()?
            .iter()
            .enumerate()
            .map(|(d, count)| format!("{count}*x(1)^{d}"));
        let preparation = format!(
            "matrix REY[{}][{n}] = {};
             matrix M[1][2] = {}, {};
             poly all = {}; matrix P[1][{n}]; matrix irreducible;
             for (int k = 1; k <= {n}; k++) {{ P[1,k] = jet(all, k) - jet(all, k - 1); }}",
            group.order(),
            joined(group.elements().map(images), ",\n"),
            joined(terms, "+"),
            joined((1..=n).map(|d| format!("(1-x(1)^{d})")), "*"),
            joined((1..=n).map(|i| format!("(1+x({i}))")), "*"),
        );
        let own = if self == Self::OwnPrimaries { "P = primary_char0(REY, M);" } else { "" };
        Ok([preparation, format!("{own} found, irreducible = secondary_char0(P, REY, M);")])
    }

    /// The seconds taken and the number of invariants found, or nothing if the time ran out.
    pub(crate) fn time(self, group: &Group, cutoff: f64) -> Outcome<Option<(f64, usize)>> {
        let [preparation, timed] = self.script(group)?;
        let script = format!(
            "LIB \"finvar.lib\"; system(\"--ticks-per-sec\", 1000000);
             ring r = 0, x(1..{}), dp; matrix found; {preparation}
             \"started\"; int start = rtimer; {timed} int ticks = rtimer - start;
             \"finished \" + string(ticks) + \" \" + string(ncols(found)); quit;\n",
            group.degree(),
        );
        let mut command = Command::new("Singular");
        let mut child =
            command.args(["-q", "--no-rc"]).stdin(Stdio::piped()).stdout(Stdio::piped()).spawn()?;
        let (mut input, output) = child.stdin.take().zip(child.stdout.take()).ok_or("no pipes")?;
        let (sender, lines) = mpsc::channel();
        std::thread::spawn(move || input.write_all(script.as_bytes()));
        std::thread::spawn(move || {
            BufReader::new(output)
                .lines()
                .map_while(Result::ok)
                .try_for_each(|line| sender.send(line))
        });
        let wait = || {
            let mut line = lines.recv()?;
            loop {
                match line.split_whitespace().collect::<Vec<_>>()[..] {
                    ["finished", ticks, count] => {
                        return Ok(Some((ticks.parse::<f64>()? / 1e6, count.parse()?)));
                    }
                    ["?", ..] => return Err(format!("Singular says: {line}").into()),
                    _ => match lines.recv_timeout(Duration::from_secs_f64(cutoff)) {
                        Err(RecvTimeoutError::Timeout) => return Ok(None),
                        next => line = next?,
                    },
                }
            }
        };
        let outcome = wait();
        child.kill()?;
        child.wait()?;
        outcome
    }
}

fn joined(items: impl Iterator<Item = String>, separator: &str) -> String {
    items.collect::<Vec<_>>().join(separator)
}
