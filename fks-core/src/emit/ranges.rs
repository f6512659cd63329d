//! A table of ranges as its plan, which the `fks` crate and standalone code both follow.

use fks_lookup::source::STAMP;
use fks_lookup::steps::RangeLevel;

use super::code::Code;
use super::literal;
use crate::ranges::RangeTable;

/// An array of up to this many bytes stands in the plan, where the compiler can fold its numbers
/// into instructions. A longer one is a `static`, so that a program has one copy of it.
const MOST_INLINE_BYTES: usize = 80;

/// The table as an `fks::RangeSet`. The caller imports `fks::__private` as `__fks`, and binds
/// `__fks_set` to any `Set` of the same key type, as [`range_checks`](super::range_checks) needs too.
pub fn range_set_expression(table: &RangeTable) -> String {
    let mut code = Code::for_library();
    write_plan(table, &mut code);
    let mut source = format!("__fks::range_set({STAMP:#018x}, &__fks_set, __fks::table! {{");
    code.write(&mut source);
    source + "})"
}

/// Adds the plan as the constant `TABLE`, and its arrays.
pub(super) fn write_plan(table: &RangeTable, code: &mut Code) {
    let plan = table.plan();
    let mut array = |name, about, bytes: &[u8]| {
        if bytes.len() > MOST_INLINE_BYTES {
            code.bytes(name, about, bytes);
            return format!("&{name}");
        }
        let mut source = String::new();
        literal::long_bytes(bytes, &mut source);
        source
    };
    let about = "Each offset at which the class of a key changes.";
    let bounds = array("BOUNDS", about, plan.bounds);
    let mut level = |name, about, level: RangeLevel<'_>| {
        let (numbers, RangeLevel { width, shift, .. }) = (array(name, about, level.numbers), level);
        format!("RangeLevel {{ numbers: {numbers}, width: {width}, shift: {shift} }}")
    };
    let top = level("TOP", "The blocks of `MIDDLE`, by number.", plan.top);
    let middle = level("MIDDLE", "The blocks of `LEAVES`, by number.", plan.middle);
    let leaves = level("LEAVES", "The classes of the keys.", plan.leaves);
    let (base, below, bound_size, len, ascii) =
        (plan.base, plan.below, plan.bound_size, plan.len, plan.ascii);
    // The arrays may hold an `@`, which `item` would take for the mark of a step.
    let [bounds, top, middle, leaves] =
        [bounds, top, middle, leaves].map(|field| field.replace('@', "\\x40"));
    code.item(&format!(
        "    pub const TABLE: @RangePlan<'static> = RangePlan {{
        base: {base:#x}, below: {below:?}, bound_size: {bound_size}, len: {len},
        bounds: {bounds},
        top: {top},
        middle: {middle},
        leaves: {leaves},
        ascii: &{ascii:?},
    }};"
    ));
}
