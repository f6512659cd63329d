//! Writes packed values: their arrays, and a function `value_at` from a place to its value.

mod numbers;

use super::arrays::Blocks;
use super::code::Code;
use super::literal;
use super::lookup::function;
use super::template::Paths;
use crate::packed::{Packable, Packed, Pieces};

/// The names of the arrays of one [`Pieces`], and what its pieces are.
type Names = (&'static str, [&'static str; 2], &'static str);

const VALUES: Names = ("VALUE_PIECES", ["VALUE_BASES", "VALUE_OFFSETS"], "value");
const STRINGS: Names = (
    "STRING_PIECES",
    ["STRING_BASES", "STRING_OFFSETS"],
    "string",
);

impl Packable {
    /// The type of a value. `list` is the path of `StrList`.
    pub(super) fn value_type(&self, paths: Paths, list: &str) -> String {
        match self {
            Self::Strings(_) => format!("&'static {}", paths.item("str")),
            Self::ByteStrings(_) => format!("&'static [{}]", paths.item("u8")),
            Self::StringLists(_) => list.into(),
            Self::NumberLists(number, _) => format!("&'static [{}]", paths.item(number.name())),
            Self::Numbers(number, _) => paths.item(number.name()),
        }
    }

    /// Whether the values stay in an array, `VALUES`, and so need no `value_at`.
    pub(super) fn is_array(&self) -> bool {
        matches!(self, Self::Numbers(..))
    }
}

/// The field `__values` of a map. `order` has the entry in each place, and `crate_path` leads to `fks`.
pub fn packed_expression(
    values: &Packable,
    order: impl Iterator<Item = usize>,
    crate_path: &str,
) -> String {
    let mut code = Code::for_library();
    write(values, order, &mut code);
    let value_type = values.value_type(Paths::Plain, "StrList");
    if values.is_array() {
        return module(crate_path, &format!("&[{value_type}] = VALUES"), &code);
    }
    let constant = format!("fn(usize) -> {value_type} = value_at");
    let function = module(crate_path, &constant, &code);
    format!("&{crate_path}::packed::Packed {{ __value_at: {function} }}")
}

/// Packs lists of numbers that stand for something else, as a macro's do for its tokens. It gives
/// the array of the lists, and an expression for a function from a place to its list's range there.
pub fn packed_ranges(lists: &[&[u128]], crate_path: &str) -> (Vec<u128>, String) {
    let (array, pieces) = Pieces::of(lists);
    let mut code = Code::for_library();
    write_function(
        "pub fn range",
        "(usize, usize)",
        "{}",
        (&pieces, VALUES),
        &mut code,
    );
    let constant = "fn(usize) -> (usize, usize) = range";
    (array, module(crate_path, constant, &code))
}

/// An expression for a constant, given its type and value, that is made of the items in `code`.
fn module(crate_path: &str, constant: &str, code: &Code) -> String {
    let mut source =
        format!("{crate_path}::__private::table! {{\n    pub const TABLE: {constant};\n");
    code.write(&mut source);
    source + "}"
}

/// Adds `value_at`, or for numbers `VALUES`.
pub(super) fn write(values: &Packable, order: impl Iterator<Item = usize>, code: &mut Code) {
    let (value, pieces) = match values.pack(order) {
        Packed::Numbers(number_type, all) => return numbers::write(number_type, &all, code),
        Packed::Text(text, pieces) => (text_piece(&text, code), pieces),
        Packed::Bytes(bytes, pieces) => {
            code.bytes("VALUES", "The distinct values, end to end.", &bytes);
            ("@array_piece(&VALUES, {})", pieces)
        }
        Packed::NumberLists(number_type, all, pieces) => {
            numbers::write(number_type, &all, code);
            ("@array_piece(VALUES, {})", pieces)
        }
        Packed::StringLists {
            text,
            strings,
            lists,
        } => {
            let string = text_piece(&text, code);
            write_function(
                "fn string_at",
                "&'static str",
                string,
                (&strings, STRINGS),
                code,
            );
            ("StrList::__new(string_at, {})", lists)
        }
    };
    let value_type = values.value_type(Paths::Plain, "StrList");
    write_function(
        "pub fn value_at",
        &value_type,
        value,
        (&pieces, VALUES),
        code,
    );
}

/// Declares the text, and gives an expression for its piece in the range `{}`.
fn text_piece(text: &str, code: &mut Code) -> &'static str {
    code.array("VALUES", "The distinct strings, end to end.", |source| {
        source.push_str("&str = ");
        literal::long_string(text, source);
    });
    "@text_piece(VALUES, {})"
}

/// Adds a function from a place to `result`, in which `{}` is the range of that place's piece.
fn write_function(
    name: &str,
    output: &str,
    result: &str,
    (pieces, (numbers, offsets, what)): (&Pieces, Names),
    code: &mut Code,
) {
    let piece = match &pieces.numbers {
        Some(array) => {
            let about = format!("Which of the distinct {what}s is in each place.");
            code.bytes(numbers, &about, &array.bytes);
            format!("@bit_number(&{numbers}, place, {})", array.width)
        }
        None => "place".into(),
    };
    let range = Blocks::declare(offsets, what, &pieces.offsets, code).range(&piece);
    code.item(&function(
        &format!("The {what} in a place."),
        &format!("{name}(place: usize) -> {output}"),
        &[result.replace("{}", &range)],
    ));
}
