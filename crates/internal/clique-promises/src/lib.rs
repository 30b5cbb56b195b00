//! The public interface of each release, as code that uses all of it. Nothing here is ever run: it
//! stops compiling when a user's program would.

#![allow(unused, deprecated, clippy::all, reason = "the pins are kept as they were generated")]
#![deny(ambiguous_glob_imports)]

use std::marker::PhantomData;
use std::sync::MutexGuard;

/// The type has these traits, given the generic parameters in brackets.
macro_rules! implements {
    ([$($generics:tt)*] $type:ty: $($bounds:tt)*) => {
        const _: () = {
            fn pin<$($generics)*>(it: $type) -> impl $($bounds)* { it }
        };
    };
}

/// The two types are one.
macro_rules! alias {
    ([$($generics:tt)*] $alias:ty = $type:ty) => {
        implements!([$($generics)*] $crate::PhantomData<$alias>: Into<$crate::PhantomData<$type>>);
    };
}

/// Both modules have these names, for the same items: two items of one name would be ambiguous.
macro_rules! reexports {
    ($($here:ident)::+, from $($there:ident)::+: $($name:ident),*) => {
        const _: () = {
            mod both {
                mod here { pub(crate) use ::$($here)::+::{$($name),*}; }
                mod there { pub(crate) use ::$($there)::+::{$($name),*}; }
                pub(crate) use self::{here::*, there::*};
            }
            use both::{$($name as _),*};
        };
    };
}

/// Declares the types on which a file of pins hangs its functions.
macro_rules! pegs {
    () => {
        /// Has a function for each of those of `T`, which calls it.
        struct Uses<T: ?Sized>($crate::PhantomData<T>);
        /// Implements a trait's required methods alone.
        struct Least($crate::Bare);
        /// Implements its provided methods too.
        struct Most($crate::Bare);
    };
}

/// It is `Sync` and little else, so that a new supertrait is noticed.
type Bare = PhantomData<MutexGuard<'static, ()>>;

#[rustfmt::skip]
#[path = "../releases/0.1.0/api/mod.rs"]
mod v0_1_0;

#[rustfmt::skip]
#[path = "../releases/0.2.0/api/mod.rs"]
mod v0_2_0;
