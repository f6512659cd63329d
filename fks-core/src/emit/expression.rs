//! A table as one constant expression on the `fks` crate.

use fks_lookup::plan::{CarterWegman, Hash, StringHash};
use fks_lookup::source::STAMP;

use super::arrays::{self, Blocks, hexadecimal};
use super::code::Code;
use super::lookup;
use crate::bits::BitArray;
use crate::check::integer_extremes;
use crate::key::Key;
use crate::numbers::NumberArray;
use crate::solve::{Function, PilotArrays};
use crate::strings::{Ranges, StringArrays, Text};
use crate::table::Table;

/// The table as an `fks::Set`. The caller imports `fks::__private` as `__fks`, and for keys that
/// are not strings binds `__fks_keys` to a slice of them.
pub fn set_expression(table: &Table) -> String {
    let mut code = Code::for_library();
    let (of_type, value) = match &table.strings {
        Some(strings) => ("StringLookups", string_lookups(table, strings, &mut code)),
        None => ("Index<'static>", index(table, &mut code)),
    };
    let mut source = constructor(table.keys()) + "__fks::table! {\n";
    source.push_str(&format!("    pub const TABLE: {of_type} = {value};\n"));
    code.write(&mut source);
    source + "})"
}

/// The call that makes a set of such keys, up to its last argument.
pub(super) fn constructor(keys: &[Key]) -> String {
    let (name, keys) = match keys.first() {
        None => ("empty", ""),
        Some(Key::Str(_)) => ("strings", ""),
        Some(Key::Bytes(_)) => ("byte_strings", ""),
        Some(_) => ("typed", "__fks_keys, "),
    };
    format!("__fks::{name}({STAMP:#018x}, {keys}")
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
    let mut checks = Vec::new();
    for (field, [least, greatest]) in integer_extremes(keys) {
        let negative = least.1.is_negative().then_some(least);
        let positive = (!greatest.1.is_negative()).then_some(greatest);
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

/// An expression of type `Index`.
fn index(table: &Table, code: &mut Code) -> String {
    let (buckets, slots) = (table.solution.buckets(), table.solution.slots.len());
    let hash = |hash: Hash| {
        let (mix_seeds, seeds) = (hexadecimal(&hash.mix_seeds), hexadecimal(&hash.seeds));
        format!("Hash {{ mix_seeds: [{mix_seeds}], seeds: [{seeds}] }}")
    };
    let (hash, function) = match table.solution.function {
        Function::Flat(seeds) => (hash(seeds), format!("Flat {{ slots: {slots} }}")),
        Function::Circle(seeds) => {
            let headers = arrays::headers(table, code);
            (
                hash(seeds),
                format!("Circle {{ buckets: {buckets}, headers: {headers}, slots: {slots} }}"),
            )
        }
        Function::Groups(seeds) => {
            let headers = arrays::headers(table, code);
            (
                hash(seeds),
                format!("Groups {{ buckets: {buckets}, headers: {headers} }}"),
            )
        }
        Function::Pilots(seeds, ref pilots) => (hash(seeds), pilot_function(table, pilots, code)),
        Function::Classic(reduction, CarterWegman { multiplier, addend }) => {
            let first = format!("CarterWegman {{ multiplier: {multiplier}, addend: {addend} }}");
            let headers = arrays::headers(table, code);
            let classic = format!("Classic::new(Reduction::{reduction:?}, {first}, {headers})");
            (
                "Index::EMPTY.hash".into(),
                format!("Classic(const {{ &{classic} }})"),
            )
        }
    };
    let slots = match table.solution.function {
        Function::Pilots(..) => "Numbers::EMPTY".into(),
        _ => numbers(arrays::slots(table, code), &table.slots),
    };
    format!("Index {{ hash: {hash}, function: SlotFunction::{function}, slots: {slots} }}")
}

/// The variant of `SlotFunction` that has pilots. Without its `const` block, Rust 1.88 would drop
/// what a tuple variant borrows.
fn pilot_function(table: &Table, plan: &PilotArrays, code: &mut Code) -> String {
    let PilotArrays { perfect, entries } = plan;
    let [pilots, redirects] = arrays::pilots(&perfect.pilots, &perfect.redirects, code);
    format!(
        "Pilots(const {{ &Pilots {{ keys: {}, slots: {}, pilots: {pilots}, redirects: {redirects}, entries: {} }} }})",
        perfect.keys,
        perfect.slots,
        bits(arrays::slots(table, code), entries),
    )
}

/// An expression of type `StringLookups`, and the function that it points to.
fn string_lookups(table: &Table, strings: &StringArrays, code: &mut Code) -> String {
    lookup::of_strings(table, strings, code);
    let StringHash {
        shortest,
        longest,
        four_words,
        strength,
        case,
    } = strings.hash;
    let hash = format!(
        "StringHash {{ shortest: {shortest}, longest: {longest}, four_words: {four_words}, \
         strength: Strength::{strength:?}, case: Case::{case:?} }}"
    );
    let text = match strings.text {
        Text::Str(_) => format!("KeyText::Str({})", arrays::text(strings, code)),
        Text::Bytes(_) => format!("KeyText::Bytes({})", arrays::text(strings, code)),
    };
    let ranges = match &strings.ranges {
        Ranges::Offsets(offsets) => format!(
            "Offsets({})",
            numbers(arrays::offsets(offsets, code), offsets)
        ),
        Ranges::Blocks(offsets) => format!(
            "Blocks(const {{ &{} }})",
            Blocks::of_keys(offsets, code).plan()
        ),
    };
    let places_are_slots = strings.places_are_slots;
    let records = arrays::records(strings, code);
    code.item(&format!("    const HASH: StringHash = {hash};"));
    let max_span_len = table.with_plan(|_, plan| plan?.max_span_len);
    let (index, len) = (index(table, code), table.keys().len());
    let (roles, lengths) = (arrays::byte_roles(table, code), arrays::key_lengths(table));
    format!(
        "StringLookups {{
        table: StringTable {{
            index: {index},
            hash: HASH,
            text: {text},
            ranges: KeyRanges::{ranges},
            places_are_slots: {places_are_slots},
            len: {len},
            records: &{records},
            max_span_len: {max_span_len:?},
            masks: HASH.masks(),
        }},
        finder: Finder::Own(find),
        roles: {roles},
        lengths: {lengths},
    }}"
    )
}

fn numbers(bytes: &str, array: &NumberArray) -> String {
    format!("Numbers {{ bytes: {bytes}, width: {} }}", array.width)
}

/// An expression of type `Bits`.
pub(super) fn bits(bytes: &str, array: &BitArray) -> String {
    format!("Bits {{ bytes: {bytes}, width: {} }}", array.width)
}
