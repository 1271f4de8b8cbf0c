//! Groups by name: `S4`, `Sym(4)`, `8T5`, `PSL(2,7)`, `graphs(5)`.

use orbitsum_groups::MAX_DEGREE;

use super::prompts::Prompt;
use super::tokens::{Bracket, Kind, Token, span_of};
use super::value::{Cycle, Labelled, Meaning, Point};
use super::{Reader, Result, Span, check_degree, excerpt, too_many_points};
use crate::construct::{Action, families, linear};
use crate::{ParseError, catalogue};

#[derive(Clone, Copy, PartialEq, Eq)]
enum Family {
    Cyclic,
    Symmetric,
    Alternating,
    Dihedral,
    Klein,
    Quaternion,
    Dicyclic,
    Mathieu,
    Frobenius,
    Abelian,
    Trivial,
    Transitive,
    Graphs,
    Psl,
    Pgl,
    Agl,
}

const FAMILIES: [(&str, Family); 16] = [
    ("c z cyc cyclic", Family::Cyclic),
    ("s σ sym symm symmetric", Family::Symmetric),
    ("a alt alternating", Family::Alternating),
    ("d dih dihedral dihedraloforder dihedralofdegree", Family::Dihedral),
    ("v k klein kleinfour vierergruppe", Family::Klein),
    ("q quaternion", Family::Quaternion),
    ("dic dicyclic", Family::Dicyclic),
    ("m mathieu", Family::Mathieu),
    ("f frobenius", Family::Frobenius),
    ("abelian", Family::Abelian),
    ("trivial triv", Family::Trivial),
    ("transitive", Family::Transitive),
    ("graphs graph", Family::Graphs),
    ("psl projectivespeciallinear", Family::Psl),
    ("pgl projectivegenerallinear", Family::Pgl),
    ("agl affinegenerallinear", Family::Agl),
];

/// Lower case without underscores, so that OSCAR's `symmetric_group` is GAP's `SymmetricGroup`.
pub(super) fn key(word: &str) -> String {
    word.chars().filter(|&c| c != '_').flat_map(char::to_lowercase).collect()
}

/// The family that a word names, and the numbers within the word.
fn family(word: &str) -> Option<(Family, Vec<usize>)> {
    let key = key(word);
    let number = |digits: &str| Point::new(digits, &(0..0)).number().filter(|_| !digits.is_empty());
    // 8T5, or t8n5 as GAP prints it.
    let label = key.strip_prefix('t').map_or(key.split_once('t'), |rest| rest.split_once('n'));
    if let Some((Some(degree), Some(index))) = label.map(|(n, k)| (number(n), number(k))) {
        return Some((Family::Transitive, vec![degree, index]));
    }
    let (name, digits) = key.split_at(key.trim_end_matches(|c: char| c.is_ascii_digit()).len());
    let name = name.trim_end_matches("group").trim_end_matches("permutation");
    let (_, family) =
        FAMILIES.iter().find(|(names, _)| names.split(' ').any(|known| known == name))?;
    Some((*family, number(digits).into_iter().collect()))
}

/// Lower-case letters alone are points or variables, not families.
pub(super) fn is_group_name(word: &str) -> bool {
    family(word).is_some() && !(word.chars().count() == 1 && word.starts_with(char::is_lowercase))
}

pub(super) fn is_identity(word: &str) -> bool {
    matches!(word, "e" | "1" | "id" | "Id" | "ID" | "identity" | "I" | "ε" | "ι")
}

/// Splits a product written without spaces: `S3xC2`, `C2wrS3`, `xC2`.
pub(super) fn split_product(word: &str) -> Vec<&str> {
    /// No name with its number is longer.
    const LONGEST: usize = 32;
    let mut parts = Vec::new();
    let mut rest = word;
    'parts: loop {
        for (at, _) in rest.char_indices().take(LONGEST) {
            let (name, tail) = rest.split_at(at);
            let sign = ["wr", "x", "X"].into_iter().find(|sign| tail.starts_with(sign));
            let Some((sign, next)) = sign.map(|sign| tail.split_at(sign.len())) else {
                continue;
            };
            let following: String =
                next.chars().take(LONGEST).take_while(|c| !"xXw".contains(*c)).collect();
            let is_factor = |word: &str| {
                word.len() > 1 && is_group_name(word) || word.bytes().all(|b| b.is_ascii_digit())
            };
            let before = if at == 0 {
                sign != "X" && following.starts_with(char::is_uppercase)
            } else {
                name.ends_with(|c: char| c.is_ascii_digit()) && is_factor(name)
            };
            if before
                && is_factor(&following)
                && (sign != "X" || following.starts_with(char::is_alphabetic))
            {
                parts.extend([name, sign]);
                rest = next;
                continue 'parts;
            }
        }
        parts.push(rest);
        parts.retain(|part| !part.is_empty());
        return parts;
    }
}

pub(super) fn unknown(word: &str, span: &Span) -> ParseError {
    let shown = excerpt(word);
    let message = match key(word).as_str() {
        "sn" | "an" | "cn" | "dn" | "zn" => {
            format!("Put a number in place of the n of {shown}, as in S4.")
        }
        _ => format!(
            "“{shown}” is not a group or a permutation that Orbitsum knows. \
             Write generators such as (1,2,3), (1,2), or a name such as S4, 8T5 or CH4."
        ),
    };
    ParseError::new(span.clone(), message)
}

impl Reader<'_> {
    /// A named group with its arguments, a molecule, or else a word that may yet be a point.
    pub(super) fn name(
        &mut self,
        word: &str,
        tokens: &[Token],
        rest: &mut &[Token],
    ) -> Result<Meaning> {
        let found = family(word).filter(|_| is_group_name(word) || !rest.is_empty());
        let Some((family, mut numbers)) = found else {
            return match self.molecule(tokens, rest)? {
                Some(molecule) => Ok(molecule.into()),
                None => Ok(Meaning::Atom(Point::new(word, &tokens[0].span))),
            };
        };
        let mut filter = String::new();
        match *rest {
            // "cyclic group C5" names the group twice.
            [group, again, ..]
                if group.word() == Some("group") && again.word().is_some_and(is_group_name) =>
            {
                let tokens = &rest[1..];
                *rest = &tokens[1..];
                return self.named_once(tokens, rest);
            }
            [group, later @ ..] if group.word() == Some("group") => *rest = later,
            [Token { kind: Kind::Number(digits), span }, later @ ..] if numbers.is_empty() => {
                numbers.extend(Point::new(digits, span).number());
                *rest = later;
            }
            [
                Token { kind: Kind::Bracketed(Bracket::Round | Bracket::Square, inner), .. },
                later @ ..,
            ] if numbers.is_empty() && !self.is_formula(tokens) => {
                *rest = later;
                for value in self.items(inner)? {
                    match (&value.meaning, family) {
                        (Meaning::Row(points), Family::Symmetric | Family::Alternating) => {
                            return self.on_domain(family, points, &value.span);
                        }
                        (Meaning::Row(points), Family::Abelian) => {
                            numbers.extend(points.iter().filter_map(Point::number))
                        }
                        (Meaning::Atom(atom), _) if atom.number().is_some() => {
                            numbers.extend(atom.number())
                        }
                        (Meaning::Atom(atom), _) if atom.text.contains("Perm") => {
                            filter.clone_from(&atom.text)
                        }
                        _ => {
                            return Err(ParseError::new(
                                value.span,
                                "A whole number is needed here, as in Sym(4).",
                            ));
                        }
                    }
                }
            }
            _ if self.is_formula(tokens) => {
                if let Some(molecule) = self.molecule(tokens, rest)? {
                    return Ok(molecule.into());
                }
            }
            _ => {}
        }
        let span = span_of(&tokens[..tokens.len() - rest.len()]);
        if numbers.is_empty() && word.chars().count() == 1 {
            return Ok(Meaning::Atom(Point::new(word, &span)));
        }
        match (family, &numbers[..]) {
            (Family::Dihedral, &[n]) => self.dihedral(word, &filter, n, &span),
            _ => self.member(family, word, &numbers, &span),
        }
        .map(Meaning::from)
    }

    fn named_once(&mut self, tokens: &[Token], rest: &mut &[Token]) -> Result<Meaning> {
        match rest.first().filter(|token| token.word() == Some("group")) {
            Some(token) => Err(self.unexpected(token, "a comma or the end")),
            None => self.name(tokens[0].word().unwrap_or_default(), tokens, rest),
        }
    }

    /// `Sym([2,4,5])`.
    fn on_domain(&mut self, family: Family, points: &[Point], span: &Span) -> Result<Meaning> {
        let action = self.member(family, "", &[points.len()], span)?.action;
        let mut generators =
            vec![points.iter().map(|point| Cycle::derived(vec![point.clone()])).collect()];
        for images in action.generators {
            let images: Vec<Point> =
                images.iter().map(|&image| points[usize::from(image)].clone()).collect();
            generators.push(super::points::mapping(points, &images, span)?);
        }
        Ok(self.number_points(generators, None, span)?.into())
    }

    pub(super) fn cyclic(&mut self, order: usize, span: &Span) -> Result<Labelled> {
        Ok(families::cyclic(check_degree(order, span)?).into())
    }

    fn member(
        &mut self,
        family: Family,
        word: &str,
        numbers: &[usize],
        span: &Span,
    ) -> Result<Labelled> {
        let degree = |n: usize| check_degree(n, span);
        let refuse = |message: &str| Err(ParseError::new(span.clone(), message));
        let action = match (family, numbers) {
            (Family::Cyclic, &[n]) => families::cyclic(degree(n)?),
            (Family::Symmetric, &[n]) => families::symmetric(degree(n)?),
            (Family::Alternating, &[n]) => families::alternating(degree(n)?),
            (Family::Trivial, &[n]) => Action::trivial(degree(n)?),
            (Family::Trivial, []) => Action::trivial(1),
            (Family::Klein, []) if word == "KleinFourGroup" || word == "KleinFour" => {
                let note =
                    "Sage's Klein four-group is generated by (1,2) and (3,4), and was read so.";
                self.offer(note, span, "V4", "the transitive Klein four-group");
                families::dihedral(2)
            }
            (Family::Klein, [] | [4]) => {
                if key(word) == "k4" {
                    self.offer(
                        "K4 was read as the Klein four-group.",
                        span,
                        "graphs(4)",
                        "the group of the edges of the complete graph",
                    );
                }
                families::klein()
            }
            (Family::Quaternion, []) => families::dicyclic(2),
            (Family::Quaternion, &[n]) if n % 4 == 0 || n > MAX_DEGREE => {
                families::dicyclic(degree(n)? / 4)
            }
            (Family::Quaternion, [_]) => {
                return refuse("The order of a quaternion group is a multiple of 4, as in Q8.");
            }
            (Family::Dicyclic, &[n]) => {
                self.note(format!("The dicyclic group was taken to have order {}, and to act on its own elements.", degree(n.saturating_mul(4))?));
                families::dicyclic(n)
            }
            (Family::Mathieu, &[n]) => match families::mathieu(n) {
                Some(generators) => return from_generators(&generators),
                None => return refuse("The Mathieu groups have degree 9 to 12 and 21 to 24."),
            },
            (Family::Frobenius, &[order]) => {
                match [(20, 5, 3), (21, 7, 3), (42, 7, 4), (55, 11, 3), (56, 8, 25)]
                    .iter()
                    .find(|known| known.0 == order)
                {
                    Some(&(_, degree, index)) => return transitive(degree, index, span),
                    None => {
                        return Err(unknown(&self.text[span.clone()], span).suggest(
                            self.suggestion(span, "AGL(1,5)", "the Frobenius group on 5 points"),
                        ));
                    }
                }
            }
            (Family::Abelian, [first, others @ ..]) => {
                let first = self.cyclic(*first, span)?;
                return others.iter().try_fold(first, |product, &order| {
                    let factor = self.cyclic(order, span)?;
                    self.direct(&product, &factor, span)
                });
            }
            (Family::Transitive, &[degree, index]) => return transitive(degree, index, span),
            (Family::Graphs, &[nodes]) => return self.on_pairs(&[nodes], "nodes", span),
            (Family::Psl | Family::Pgl | Family::Agl, &[dimension, size]) => {
                self.linear(family, dimension, size, span)?
            }
            (Family::Transitive | Family::Psl | Family::Pgl | Family::Agl, _) => {
                return refuse(
                    "Two numbers are needed here, as in TransitiveGroup(8,5) or PSL(2,7).",
                );
            }
            (Family::Klein, _) => return Err(unknown(&self.text[span.clone()], span)),
            _ => return refuse("One number is needed here, as in S4, Cyclic(5) or graphs(5)."),
        };
        if family == Family::Alternating
            && word.len() == 2
            && (2..12).contains(&action.degree)
            && span.len() == self.text.trim().len()
        {
            let molecule = format!("molecule A{}", action.degree);
            let meaning =
                format!("the molecule of {} like atoms, not the alternating group", action.degree);
            self.alternatives.push(self.suggestion(span, &molecule, &meaning));
        }
        Ok(action.into())
    }

    /// GAP and OSCAR give the order of a dihedral group; Sage, SymPy and Magma give its degree.
    fn dihedral(&mut self, word: &str, filter: &str, n: usize, span: &Span) -> Result<Labelled> {
        let is_call = key(word) == "dihedralgroup";
        let by_order = matches!(word, "DihedralOfOrder" | "dihedral_group")
            || matches!(filter, "IsPermGroup" | "PermGroup")
            || is_call && self.prompt == Some(Prompt::Gap);
        let by_degree = word == "DihedralOfDegree"
            || filter == "GrpPerm"
            || is_call && self.prompt == Some(Prompt::Python);
        if by_order && n % 2 == 1 && n < 2 * MAX_DEGREE {
            let error = ParseError::new(
                span.clone(),
                "Here the number is the order, and the order of a dihedral group is even.",
            );
            return Err(error.suggest(self.suggestion(span, &format!("D{n}"), &polygon(n))));
        }
        let could_be_order =
            !by_order && !by_degree && n.is_multiple_of(2) && (4..=2 * MAX_DEGREE).contains(&n);
        let as_order = self.suggestion(span, &format!("D{}", n / 2), &polygon(n / 2));
        if is_call && could_be_order {
            let message = format!(
                "This is ambiguous: it has order {n} in GAP, but acts on {n} points in Sage and Magma. Write D{} or D{n}.",
                n / 2
            );
            let as_degree = self.suggestion(span, &format!("D{n}"), &polygon(n));
            return Err(ParseError::new(span.clone(), message)
                .suggest(as_order)
                .suggest(as_degree));
        }
        let checked = check_degree(if by_order { n / 2 } else { n }, span);
        let n = checked.map_err(|error| {
            if could_be_order { error.suggest(as_order.clone()) } else { error }
        })?;
        self.note(format!("{} was read as {}.", excerpt(&self.text[span.clone()]), polygon(n)));
        self.alternatives.extend(could_be_order.then_some(as_order));
        Ok(families::dihedral(n).into())
    }

    fn linear(
        &mut self,
        family: Family,
        dimension: usize,
        size: usize,
        span: &Span,
    ) -> Result<Action> {
        let least = if family == Family::Agl { 1 } else { 2 };
        let field = linear::Field::new(check_degree(size, span)?).filter(|_| dimension >= least);
        let Some(field) = field else {
            let message = format!(
                "A dimension of at least {least} and a prime power are needed, as in PSL(2,7)."
            );
            return Err(ParseError::new(span.clone(), message));
        };
        let vectors =
            u32::try_from(dimension).ok().and_then(|dimension| size.checked_pow(dimension));
        let vectors = vectors.ok_or_else(|| too_many_points(span))?;
        let degree = check_degree(
            if family == Family::Agl { vectors } else { (vectors - 1) / (size - 1) },
            span,
        )?;
        self.spend(vectors * 16, span)?;
        let (space, action) = match family {
            Family::Agl => ("affine", linear::affine(&field, dimension)),
            _ => ("projective", linear::projective(&field, dimension, family == Family::Pgl)),
        };
        self.note(format!("The group acts on the {degree} points of its {space} space. Other systems may number them differently."));
        Ok(action)
    }
}

fn polygon(n: usize) -> String {
    let degree = if n < 3 { 2 * n } else { n };
    format!("the dihedral group of order {} on {degree} points", 2 * n)
}

pub(super) fn from_generators(generators: &str) -> Result<Labelled> {
    let group = Reader::new(generators).read_block(super::tokens::tokenise(generators))?;
    Ok(group.action.into())
}

fn transitive(degree: usize, index: usize, span: &Span) -> Result<Labelled> {
    let entries = catalogue::of_degree(degree);
    if let Some(entry) = index.checked_sub(1).and_then(|index| entries.get(index)) {
        return from_generators(&entry.generators);
    }
    let message = match entries.len() {
        0 => format!(
            "The catalogue begins at degree 1 and ends at degree {}. For another group, paste the generators.",
            catalogue::MAX_DEGREE
        ),
        1 => format!("Degree {degree} has only one transitive group, {degree}T1."),
        count => format!(
            "Degree {degree} has {count} transitive groups, {degree}T1 to {degree}T{count}."
        ),
    };
    Err(ParseError::new(span.clone(), message))
}
