namespace Inventory;

/// <summary>
/// The sets of warnings that fail a strict run. A warning that is new in a release belongs to a new level, so that
/// a project which passed goes on passing until its settings ask for that level.
/// </summary>
internal static class ReviewLevels
{
    /// <summary>The warnings of release 1.0.0.</summary>
    public const int First = 1;

    /// <summary>It adds the warnings about input that is not used.</summary>
    public const int Second = 2;

    public const int Latest = Second;
}
