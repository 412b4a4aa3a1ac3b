using Evacuation.Cad.Files;

namespace Evacuation.Cad.Settings;

/// <summary>A storey as the user gives it.</summary>
/// <param name="Drawing">The path of its drawing, which other storeys may share.</param>
internal sealed record StoreyEntry(string Drawing)
{
    public string? Name { get; init; }

    /// <summary>In metres.</summary>
    public double? Elevation { get; init; }

    /// <summary>The point of its drawing that lies over the other storeys' origins.</summary>
    public DrawingPoint? Origin { get; init; }

    /// <summary>Degrees counter-clockwise, about <see cref="Origin"/>.</summary>
    public double Turn { get; init; }

    /// <summary>For this storey alone.</summary>
    public GivenSettings? Settings { get; init; }
}

/// <summary>A stair that the user adds.</summary>
/// <param name="Name">No other of the user's stairs has it.</param>
/// <param name="From">The index of its lowest storey.</param>
/// <param name="To">The index of its highest storey.</param>
/// <param name="At">Where people step on to it, in the drawing of its lowest storey.</param>
internal sealed record StairEntry(string Name, int From, int To, DrawingPoint At)
{
    /// <summary>Where they step off it a storey higher, in the same coordinates as <see cref="At"/>.</summary>
    public DrawingPoint? Head { get; init; }

    /// <summary>In metres.</summary>
    public double? Width { get; init; }
}

/// <summary>What the user says of a building.</summary>
/// <param name="Storeys">From the lowest up.</param>
internal sealed record BuildingLayout(IReadOnlyList<StoreyEntry> Storeys)
{
    public string? Name { get; init; }

    /// <summary>In metres.</summary>
    public double? StoreyHeight { get; init; }

    /// <summary>For every storey.</summary>
    public GivenSettings? Settings { get; init; }

    public IReadOnlyList<StairEntry> Stairs { get; init; } = [];

    /// <summary>Whether it is of an IFC model or of a file of elements, which know their storeys.</summary>
    public bool IsOfModel => Storeys.Any(storey => DrawingFile.HoldsStoreys(storey.Drawing));
}
