//! A table's arrays and parameters, as one constant expression.

use std::format;
use std::string::String;
use std::vec::Vec;

use super::literal;
use super::template::Paths;
use crate::generate::check::integer_extremes;
use crate::generate::key::{Integer, Key};
use crate::generate::options::Case;
use crate::generate::solve::Function;
use crate::generate::table::Table;
use crate::generate::text::{Declared, Numbers, TextArrays};
use crate::probe::Reduction;
use crate::source::STAMP;

/// The table as an `fks::Set`. The caller imports `fks::__private` as `__fks`, and for keys that
/// are not strings binds `__fks_keys` to a slice of them.
pub fn set_expression(table: &Table) -> String {
    let (constructor, keys): (&str, &str) = match table.keys().first() {
        None => ("empty", ""),
        Some(Key::Str(_)) => ("strings", ""),
        Some(Key::Bytes(_)) => ("byte_strings", ""),
        Some(_) => ("typed", "__fks_keys, "),
    };
    let mut source: String = format!("__fks::{constructor}({STAMP:#018x}, {keys}");
    write(
        table,
        table.text.as_ref(),
        "__fks",
        Paths::Absolute,
        &mut source,
    );
    source + ")"
}

/// A statement that stops the build if one key does not fit the declared type.
pub struct RangeCheck {
    /// The position of that key.
    pub key: usize,
    /// The statement, for a scope in which the set is bound to `__fks_set`.
    pub source: String,
}

/// Checks for the least and the greatest integer of each field. The lint `overflowing_literals`
/// is not enough: Cargo turns it off in a dependency, and the key would then silently miss.
pub fn range_checks(keys: &[Key]) -> Vec<RangeCheck> {
    let mut checks: Vec<RangeCheck> = Vec::new();
    for (field, [least, greatest]) in integer_extremes(keys) {
        let negative: Option<(usize, Integer)> = least.1.is_negative().then_some(least);
        let positive: Option<(usize, Integer)> = (!greatest.1.is_negative()).then_some(greatest);
        checks.extend(negative.into_iter().chain(positive).map(|(key, value)| RangeCheck {
            key,
            source: format!(
                "__fks::check_range(&__fks_set, {field}, {}, {}, \"the key {value} is out of range \
                 for the table's key type; declare a type that holds it\");",
                value.is_negative(),
                value.magnitude(),
            ),
        }));
    }
    checks
}

/// Appends a block whose value is the probe's `Text` if `text` is given, and else its `Index`.
pub(super) fn write(
    table: &Table,
    text: Option<&TextArrays>,
    probe: &str,
    paths: Paths,
    source: &mut String,
) {
    let mut block: Block<'_> = Block {
        probe,
        paths,
        source,
    };
    block.source.push_str("{\n");
    block.bytes(
        "HEADERS",
        "Each bucket's hash function.",
        &table.solution.headers,
    );
    block.bytes("SLOTS", "The entry in each slot.", &table.slots.bytes);
    block.index(table);
    match text {
        Some(text) => block.text(table, text),
        None => block.source.push_str("    INDEX\n"),
    }
    block.source.push('}');
}

struct Block<'a> {
    probe: &'a str,
    paths: Paths,
    source: &'a mut String,
}

impl Block<'_> {
    fn index(&mut self, table: &Table) {
        let width: String = format!("{}", table.slots.width);
        match table.solution.function {
            Function::Fast {
                seeds,
                range,
                circle,
            } => {
                let seeds: String = seeds.0.map(|seed: u64| format!("{seed:#018x}")).join(", ");
                let range: String = format!("{range}");
                self.fill(
                    FAST,
                    &[
                        ("seeds", &seeds),
                        ("range", &range),
                        ("circle", &format!("{circle}")),
                        ("width", &width),
                    ],
                );
            }
            Function::Universal(reduction, first) => {
                let reduction: String = match reduction {
                    Reduction::Polynomial(point) => format!("Polynomial({point})"),
                    Reduction::Remainder(prime) => format!("Remainder({prime})"),
                };
                let first: String =
                    format!("multiplier: {}, addend: {}", first.multiplier, first.addend);
                self.fill(
                    CLASSIC,
                    &[
                        ("reduction", &reduction),
                        ("first", &first),
                        ("width", &width),
                    ],
                );
            }
        }
    }

    fn text(&mut self, table: &Table, text: &TextArrays) {
        const KEYS: &str = "The keys, between two paddings.";
        self.bytes("OUTLINES", "Each key as two or four words.", &text.outlines);
        self.bytes(
            "LETTERS",
            "Where each has letters, if case is ignored.",
            &text.letters,
        );
        self.bytes("STARTS", "Where each key starts.", &text.starts.bytes);
        let mut places: String = self.paths.item("None");
        if let Some(Numbers { bytes, width }) = &text.places {
            self.bytes("PLACES", "The slot of each entry.", bytes);
            places = format!(
                "{}({}::Packed::new(PLACES, {width}))",
                self.paths.item("Some"),
                self.probe
            );
        }
        let spelling: &str = match &text.declared {
            Declared::Str(keys) => {
                self.fill(
                    "    // $about\n    const KEYS: &$str = ",
                    &[("about", KEYS)],
                );
                literal::long_string(keys, self.source);
                self.source.push_str(";\n");
                "Str"
            }
            Declared::Bytes(keys) => {
                self.bytes("KEYS", KEYS, keys);
                "Bytes"
            }
        };
        let mut detour: String = String::new();
        let detour_template: &str = match (table.case, table.solution.function) {
            (Case::IgnoreUnicode, _) => "$Some(&$probe::Detour::UNICODE)",
            (_, Function::Universal(..)) => "$Some(&$probe::Detour::CLASSIC)",
            (_, Function::Fast { .. }) => "$None",
        };
        self.paths
            .fill(detour_template, &[("probe", self.probe)], &mut detour);
        self.fill(
            TEXT,
            &[
                ("shape", &format!("{:?}", text.shape)),
                ("reach", &format!("{}", text.reach)),
                ("route", &format!("{:?}", table.route())),
                ("spelling", spelling),
                ("width", &format!("{}", text.starts.width)),
                ("cell", &format!("{}", text.cell)),
                ("places", &places),
                ("len", &format!("{}", table.keys().len())),
                ("detour", &detour),
            ],
        );
    }

    fn bytes(&mut self, name: &str, about: &str, bytes: &[u8]) {
        self.fill(
            "    // $about\n    const $name: &[$u8] = ",
            &[("about", about), ("name", name)],
        );
        literal::long_bytes(bytes, self.source);
        self.source.push_str(";\n");
    }

    fn fill(&mut self, template: &str, values: &[(&str, &str)]) {
        let values: Vec<(&str, &str)> = [values, &[("probe", self.probe)]].concat();
        self.paths.fill(template, &values, self.source);
    }
}

const FAST: &str = "    const INDEX: $probe::Index<'static> = $probe::Index {
        seeds: $probe::Seeds([
            $seeds,
        ]),
        range: $range,
        headers: HEADERS,
        circle: $circle,
        slots: $probe::Packed::new(SLOTS, $width),
        classic: $None,
    };
";

const CLASSIC: &str = "    const CLASSIC: $probe::Classic<'static> = $probe::Classic::new(
        $probe::Reduction::$reduction,
        $probe::CarterWegman { $first },
        HEADERS,
    );
    const INDEX: $probe::Index<'static> = $probe::Index {
        slots: $probe::Packed::new(SLOTS, $width),
        classic: $Some(&CLASSIC),
        ..$probe::Index::EMPTY
    };
";

const TEXT: &str = "    $probe::Text {
        index: INDEX,
        shape: $probe::$shape,
        reach: $reach,
        route: $probe::Route::$route,
        records: $probe::Records { outlines: OUTLINES, letters: LETTERS },
        spelling: $probe::Spelling::$spelling(KEYS),
        starts: $probe::Packed::new(STARTS, $width),
        cell: $cell,
        places: $places,
        len: $len,
        detour: $detour,
    }
";
