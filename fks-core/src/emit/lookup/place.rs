//! From a key's digest or residue to its place.

use fks_lookup::plan::Hash;

use crate::emit::arrays::{self, hexadecimal};
use crate::emit::code::Code;
use crate::solve::Function;
use crate::table::Table;

/// Statements that bind `place`. They read `digest`, or in `classic` `residue`.
pub(super) fn statements(table: &Table, code: &mut Code) -> Vec<String> {
    let (buckets, slots) = (table.solution.buckets(), table.solution.slots.len());
    let (mut statements, slot) = match table.solution.function {
        Function::Flat(Hash { seeds, .. }) => {
            let hash = format!("@multiply_shift(digest, {:#018x})", seeds[0]);
            (Vec::new(), format!("@scale({hash}, {slots})"))
        }
        Function::Circle(Hash { seeds, .. }) => {
            arrays::headers(table, code);
            let header = format!(
                "let header = u32::from_le_bytes(const {{ HEADERS.as_chunks().0 }}[@scale(hash, {buckets})]);"
            );
            (
                vec![
                    multiplied("hash", seeds[0]),
                    multiplied("point", seeds[1]),
                    header,
                ],
                format!("@slot_on_circle(point, header, {slots})"),
            )
        }
        Function::Groups(hash) => {
            let headers = arrays::headers(table, code);
            let slot = format!("@grouped_slot(point, {headers}, @scale(hash, {buckets}))");
            (
                vec![scrambled(&hash)],
                format!("@below({slot}, {})", slots + 1),
            )
        }
        Function::Pilots(hash, ref pilots) => {
            let slot = arrays::perfect_index(&pilots.perfect, "@joined_hash(hash, point)", code);
            (
                vec![scrambled(&hash), format!("let slot = {slot};")],
                format!("@below(slot, {slots})"),
            )
        }
        Function::Classic(reduction, first) => {
            let (headers, prime) = (arrays::headers(table, code), reduction.prime());
            let first = hexadecimal(&[first.multiplier, first.addend]);
            let slot =
                format!("let slot = @classic_slot(residue, [{first}], {prime:#x}, {headers});");
            (vec![slot], format!("@below(slot, {})", slots + 1))
        }
    };
    statements.push(if table.places_are_slots() {
        format!("let place = {slot};")
    } else {
        let entry = arrays::entry_in(table, &slot, code);
        format!("let place = @below({entry}, {});", table.keys().len())
    });
    statements
}

/// The statement that binds one level's hash.
fn multiplied(name: &str, seed: u64) -> String {
    format!("let {name} = @multiply_shift(digest, {seed:#018x});")
}

/// The statement that binds the hashes of both levels, `hash` and `point`.
fn scrambled(hash: &Hash) -> String {
    let seeds = hexadecimal(&hash.seeds);
    format!("let (hash, point) = @scramble(digest, [{seeds}]);")
}
