//! The answers from inside the ring bring names of their own, which no language may already have.

#[path = "../../../tests/support/peers.rs"]
mod peers;

const COMMANDS: [&[&str]; 6] = [
    &["relations", "(1,2,3)"],
    &["decompose", "(a b c)", "--polynomial", "o(a^3*b) - 1/2"],
    &["product", "(1,2,3,4)", "--factors", "2,3"],
    &["basis", "(1,2,3)", "--in-degree", "3"],
    &["symmetry", "(1,2,3)"],
    &["structure", "(1,2,3)"],
];

const SCRATCH: &str = env!("CARGO_TARGET_TMPDIR");

/// Runs a program on each command's export followed by `ending`; it must succeed and say `said`.
fn load(format: &str, extension: &str, program: &[&str], ending: &str, said: &str) {
    let path = format!("{SCRATCH}/answer.{extension}");
    for command in COMMANDS {
        let export = [&[env!("CARGO_BIN_EXE_orbitsum")], command, &["--format", format]].concat();
        std::fs::write(&path, peers::run(&export, "") + ending).unwrap();
        let printed = peers::run(&[program, &[&path]].concat(), "");
        // Singular reports an error with a question mark, and goes on.
        assert!(printed.contains(said) && !printed.contains(" ? "), "{command:?}: {printed}");
    }
}

#[test]
fn they_load_in_singular_gap_python_and_fortran() {
    load("singular", "sing", &["Singular", "-q"], "\"loaded\"; quit;", "loaded");
    load(
        "gap",
        "g",
        &["gap", "-q", "-b", "-A", "--quitonbreak"],
        "Print(\"loaded\\n\");\n",
        "loaded",
    );
    load("python", "py", &["python3"], "print('loaded')", "loaded");
    load("fortran", "f90", &["gfortran", "-std=f2003", "-fsyntax-only", "-J", SCRATCH], "", "");
}

/// The relation of (1,2,3) has fractions after powers, which each system must divide as we do.
#[test]
fn a_relation_is_zero_in_singular_and_gap() {
    let export = |format| {
        peers::run(
            &[env!("CARGO_BIN_EXE_orbitsum"), "relations", "(1,2,3)", "--format", format],
            "",
        )
    };
    assert_eq!(peers::run(&["Singular", "-q"], &(export("singular") + "rel1; quit;")), "0\n");
    assert_eq!(peers::run(&["gap", "-q", "-b", "-A"], &(export("gap") + "rel1;\n")), "0\n");
}

#[test]
#[ignore = "needs Macaulay2 and LaTeX: make test-exports"]
fn they_load_in_macaulay2_and_latex() {
    load("macaulay2", "m2", &["M2", "--script"], "print \"loaded\"", "loaded");
    load(
        "latex",
        "tex",
        &["pdflatex", "-halt-on-error", "-output-directory", SCRATCH],
        "",
        "Output written",
    );
}
