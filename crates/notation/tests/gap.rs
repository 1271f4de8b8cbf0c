//! Named groups and products against GAP's own, and GAP's printed output read back.

#[path = "../../../tests/support/peers.rs"]
mod peers;

use orbitsum_notation::parse_group;

fn gap(code: &str) -> String {
    peers::run(&["gap", "-q", "-b", "--quitonbreak"], code)
}

fn in_gap(text: &str) -> String {
    let group = parse_group(text, None).unwrap().group;
    let generators: Vec<String> = group.generators().iter().map(ToString::to_string).collect();
    format!("Group([{}], ())", generators.join(","))
}

const PAIRS: &str = "pairs := {G, k} -> Action(G, Combinations([1..k], 2), OnSets);;
    affine := {d, q} -> Group(Concatenation(
        List(GeneratorsOfGroup(GL(d, q)), m -> Permutation(m, Elements(GF(q)^d), OnRight)),
        List(Elements(GF(q)^d), t -> Permutation(t, Elements(GF(q)^d), \\+))));;\n";

#[test]
fn named_groups_are_gaps() {
    let mut equal: Vec<(String, String)> = [
        ("V4", "Group((1,2)(3,4), (1,3)(2,4))"),
        ("D2", "DihedralGroup(IsPermGroup, 4)"),
        ("S3 x C2 x A4", "DirectProduct(SymmetricGroup(3), Group((1,2)), AlternatingGroup(4))"),
        ("S7 wr S2", "WreathProduct(SymmetricGroup(7), SymmetricGroup(2))"),
        ("C3 wr (C2 x S3)", "WreathProduct(Group((1,2,3)), Group((1,2), (3,4), (3,4,5)))"),
        ("graphs(6)", "pairs(SymmetricGroup(6), 6)"),
        ("C2H5OH", "pairs(DirectProduct(SymmetricGroup(2), SymmetricGroup(6)), 9)"),
        ("A3BC2", "pairs(Group((1,2), (1,2,3), (5,6)), 6)"),
    ]
    .map(|(ours, theirs)| (ours.to_owned(), theirs.to_owned()))
    .into();
    for n in 3..=12 {
        equal.push((format!("S{n}"), format!("SymmetricGroup({n})")));
        equal.push((format!("A{n}"), format!("AlternatingGroup({n})")));
        equal.push((format!("C{n}"), format!("CyclicGroup(IsPermGroup, {n})")));
        equal.push((format!("D{n}"), format!("DihedralGroup(IsPermGroup, {})", 2 * n)));
    }
    equal.extend(
        [9, 10, 11, 12, 21, 22, 23, 24].map(|n| (format!("M{n}"), format!("MathieuGroup({n})"))),
    );

    let mut conjugate: Vec<(String, String)> = [8, 12, 16]
        .map(|n| (format!("Q{n}"), format!("Action(q{n}, Elements(q{n}), OnRight)")))
        .into();
    for (d, q) in
        [(2, 2), (2, 4), (2, 7), (2, 8), (2, 9), (2, 13), (2, 16), (3, 2), (3, 3), (3, 4), (4, 2)]
    {
        conjugate.extend(
            ["PSL", "PGL"].map(|name| (format!("{name}({d},{q})"), format!("{name}({d},{q})"))),
        );
    }
    conjugate.extend(
        [(1, 5), (1, 8), (1, 9), (2, 3), (3, 2)]
            .map(|(d, q)| (format!("AGL({d},{q})"), format!("affine({d},{q})"))),
    );

    let mut code = format!(
        "{PAIRS} q8 := QuaternionGroup(8);; q12 := DicyclicGroup(12);; q16 := QuaternionGroup(16);;\n"
    );
    let mut expected = String::new();
    for (ours, theirs) in &equal {
        code += &format!("Print(\"{ours} \", {} = {theirs}, \"\\n\");\n", in_gap(ours));
        expected += &format!("{ours} true\n");
    }
    for (ours, theirs) in &conjugate {
        code += &format!(
            "G := {};; Print(\"{ours} \", IsConjugate(SymmetricGroup(LargestMovedPoint(G)), G, {theirs}), \"\\n\");\n",
            in_gap(ours)
        );
        expected += &format!("{ours} true\n");
    }
    assert_eq!(gap(&code), expected);
}

/// GAP breaks its lines within cycles and between them.
#[test]
fn gaps_printed_groups_are_read_back() {
    let code = "S := 0;; for k in [1..24] do
        S := SylowSubgroup(SymmetricGroup(40 + k), 2);
        G := Group(List([0..k mod 3], i -> Random(S)^4 * Random(S)));
        Print(Size(G), \"|\\n\", G, \"\\n@\\n\", Size(G), \"|\\n\", GeneratorsOfGroup(G), \"\\n@\\n\");
        g := Product([1..20 + k / 2 - (k mod 2) / 2], i -> (2*i - 1, 2*i));
        Print(\"2|\\n\", Group(g), \"\\n@\\n2|\\n\", g, \"\\n@\\n\");
    od;\n";
    let output = gap(code);
    let printed: Vec<_> =
        output.split_terminator("@\n").map(|case| case.split_once("|\n").unwrap()).collect();
    assert_eq!(printed.len(), 96);
    for (order, text) in printed {
        assert_eq!(parse_group(text, None).unwrap().group.order().to_string(), order, "{text}");
    }
}
