//! Runs the other programs that tests compare with. Crates include this file by `#[path]`.

use std::io::Write;
use std::process::{Command, Stdio};

/// What a command prints for the given input. It must succeed.
pub(crate) fn run(command: &[&str], input: &str) -> String {
    let mut child = Command::new(command[0])
        .args(&command[1..])
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()
        .unwrap_or_else(|error| panic!("{} is needed, and make installs it: {error}", command[0]));
    let mut stdin = child.stdin.take().unwrap();
    // The program may fill its output before it has read all its input.
    let output = std::thread::scope(|scope| {
        scope.spawn(move || stdin.write_all(input.as_bytes()));
        child.wait_with_output().unwrap()
    });
    let [printed, errors] =
        [output.stdout, output.stderr].map(|bytes| String::from_utf8_lossy(&bytes).into_owned());
    assert!(output.status.success(), "{command:?} failed:\n{printed}\n{errors}");
    printed
}
