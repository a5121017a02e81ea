using OneOf;

namespace Inventory;

/// <summary>Names the two sides of a value that is either a figure or a notation key.</summary>
internal static class KeyedValues
{
    extension<T>(OneOf<T, NotationKey> value)
    {
        /// <summary>The key, or null where there is a figure.</summary>
        public NotationKey? Key => value.TryPickT1(out var key, out _) ? key : null;
    }

    extension(OneOf<Mass, NotationKey> value)
    {
        /// <summary>The mass, or null where there is a key.</summary>
        public Mass? Amount => value.TryPickT0(out var mass, out _) ? mass : null;
    }
}
