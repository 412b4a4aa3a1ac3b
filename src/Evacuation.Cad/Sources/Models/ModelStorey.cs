namespace Evacuation.Cad.Sources.Models;

/// <summary>What a line of a section shows.</summary>
internal enum SectionKind
{
    Wall,
    Glazing,
    Column,
    Railing,
    FloorEdge,
    Door,
    Stair,
    Room,
}

/// <summary>A run of lines of a storey's section, in the project's coordinates.</summary>
internal sealed record SectionLine(SectionKind Kind, Vec2[] Points, bool IsClosed);

/// <summary>A storey of a model.</summary>
/// <param name="Name">Unique in the model.</param>
/// <param name="FilePath">The model's.</param>
/// <param name="Height">That of its main floor in the project, in metres.</param>
/// <param name="Section">What the outputs show in place of an architect's drawing.</param>
internal sealed record ModelStorey(string Name, string FilePath, double Height, IReadOnlyList<SectionLine> Section)
    : Source(Name);
