//! Writes a filter.

use fks_lookup::plan::{FilterLayout, FilterPlan};

use super::arrays;
use super::code::Code;
use super::expression::constructor;
use crate::filter::FilterTable;
use crate::key::Key;

/// An empty `fks::Set` in the scope of [`set_expression`](super::set_expression). A filter takes
/// its type of key from that set, and the checks of the version and of integers' ranges.
pub fn key_type_expression(keys: &[Key]) -> String {
    let plan = match keys.first().is_none_or(|key| key.text().is_some()) {
        true => "StringLookups",
        false => "Index",
    };
    format!("{}__fks::lookup::{plan}::EMPTY)", constructor(keys))
}

/// The field `__keys` of an `fks::Filter`, where that set is bound to `__fks_set`.
pub fn fingerprints_expression(filter: &FilterTable) -> String {
    let (plan, mut code) = (filter.plan(), Code::for_library());
    declare_arrays(&plan, &mut code);
    let layout = match plan.layout {
        FilterLayout::Fuse { starts, segment } => {
            format!("Fuse {{ starts: {starts}, segment: {segment} }}")
        }
        FilterLayout::Indexed { slots, places, .. } => {
            let places = places.map_or("None".into(), |places| {
                code.bytes(
                    "PLACES",
                    "The position of each index's value.",
                    places.bytes,
                );
                format!(
                    "Some(Numbers {{ bytes: &PLACES, width: {} }})",
                    places.width
                )
            });
            format!(
                "Indexed {{ slots: {slots}, pilots: &PILOTS, redirects: &REDIRECTS, places: {places} }}"
            )
        }
    };
    let FilterPlan {
        hash, len, bits, ..
    } = plan;
    let mut source = format!(
        "__fks::Fingerprints::new(&__fks_set, __fks::table! {{
    pub const TABLE: FilterPlan<'static> = FilterPlan {{
        hash: FilterHash {{ seed: {:#018x}, case: Case::{:?} }},
        len: {len},
        bits: {bits},
        layout: FilterLayout::{layout},
        fingerprints: &FINGERPRINTS,
    }};\n",
        hash.seed, hash.case
    );
    code.write(&mut source);
    source + "})"
}

pub(super) fn declare_arrays(plan: &FilterPlan<'_>, code: &mut Code) {
    let (slots, about) = match plan.layout {
        FilterLayout::Fuse { starts, segment } => (
            starts + 4 * segment,
            "The exclusive or of a key's four slots is its fingerprint.",
        ),
        FilterLayout::Indexed {
            slots,
            pilots,
            redirects,
            ..
        } => {
            arrays::pilots(pilots, redirects, code);
            (slots, "The fingerprint at each index.")
        }
    };
    // A slot can take less than a byte, so an array that fits may have more than a `usize` counts.
    code.require_usize_bits(u32::BITS - slots.leading_zeros(), "this filter");
    code.bytes("FINGERPRINTS", about, plan.fingerprints);
}
