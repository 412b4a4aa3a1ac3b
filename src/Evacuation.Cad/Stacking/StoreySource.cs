namespace Evacuation.Cad.Stacking;

/// <summary>A storey as it is handed over for stacking.</summary>
/// <param name="Name">Unique in the building.</param>
/// <param name="Drawing">Its source.</param>
/// <param name="Settings">All that holds for it. Storeys with one drawing may differ in their people.</param>
internal sealed record StoreySource(string Name, StoreyDrawing Drawing, PlanSettings Settings)
{
    /// <summary>In metres; null to work it out.</summary>
    public double? Elevation { get; init; }

    /// <summary>The building's origin and X axis on its drawing; null to work them out.</summary>
    public Axis? Axis { get; init; }

    /// <summary>Storeys with the same group share one head count and one rooms file. Null if it has its own.</summary>
    public string? PeopleGroup { get; init; }
}
