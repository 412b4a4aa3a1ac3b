namespace Evacuation.Dxf;

/// <summary>Whether an external reference is shown, or why not.</summary>
internal enum XrefState
{
    Loaded,
    Missing,

    /// <summary>An overlay shows only in the drawing that holds it, and not where that is a reference itself.</summary>
    NestedOverlay,

    /// <summary>It leads back to a drawing that holds it.</summary>
    Circular,

    /// <summary>It has the file name of a drawing that holds it, but may be another drawing.</summary>
    Namesake,
}

/// <summary>An external reference, or xref: a block whose content is another drawing's model space.</summary>
/// <param name="Path">As the drawing gives it.</param>
/// <param name="State">What became of it.</param>
internal sealed record Xref(string Path, XrefState State)
{
    /// <summary>Null unless it is loaded.</summary>
    public DxfDocument? Drawing { get; init; }

    /// <summary>The paths of all the files for which that drawing was loaded. It can be only one of them.</summary>
    public IReadOnlyCollection<string> PathsOfDrawing { get; init; } = [];
}
