using Evacuation.Cad.Assessment;
using Evacuation.Cad.Hosting;
using Evacuation.Cad.Import;

namespace Evacuation.Cad;

/// <summary>Plans the evacuation of a floor from its drawing. It is safe to call from several threads.</summary>
public static class DrawingPlanner
{
    /// <summary>Reads a DXF file and plans every floor in it that has exits. It writes nothing.</summary>
    /// <param name="drawingPath">The DXF file. External references are looked for beside it.</param>
    /// <param name="settings">What the drawing does not say, or says wrongly.</param>
    /// <param name="progress">Told now and then how the search stands.</param>
    /// <param name="cancellation">During the search it ends the search, and the best plan so far is returned. Before that it throws.</param>
    /// <exception cref="BadInputException">The drawing cannot be read or planned. The message says what to do.</exception>
    public static DrawingPlan Plan(
        string drawingPath,
        PlanSettings? settings = null,
        IProgress<SearchProgress>? progress = null,
        CancellationToken cancellation = default
    )
    {
        ArgumentNullException.ThrowIfNull(drawingPath);
        return Plan(
            Importer.Import(DrawingSource.Open(drawingPath), settings ?? new PlanSettings(), cancellation),
            progress,
            cancellation
        );
    }

    /// <summary>Plans a floor that a host hands over, with no file in between.</summary>
    /// <param name="floor">The walls, doors and exits.</param>
    /// <param name="settings">As for a drawing. The unit is the floor's own.</param>
    /// <param name="progress">Told now and then how the search stands.</param>
    /// <param name="cancellation">During the search it ends the search, and the best plan so far is returned. Before that it throws.</param>
    /// <exception cref="BadInputException">The floor cannot be planned. The message says why.</exception>
    /// <exception cref="ArgumentException">An element has too few points, or points that are not finite.</exception>
    public static DrawingPlan PlanFloor(
        IFloorSource floor,
        PlanSettings? settings = null,
        IProgress<SearchProgress>? progress = null,
        CancellationToken cancellation = default
    )
    {
        ArgumentNullException.ThrowIfNull(floor);
        double unit = floor.MetresPerUnit;
        settings = (settings ?? new PlanSettings()) with { MetresPerUnit = unit };
        settings.Validate();
        return Plan(
            Importer.Import(HostDrawing.Read(floor.Name, unit, [.. floor.GetElements()]), settings, cancellation),
            progress,
            cancellation
        );
    }

    /// <summary>Recognises the walls, doors, exits and rooms of a DXF file, for a host to show or change before it plans them. It need have no exits yet.</summary>
    /// <exception cref="BadInputException">The drawing cannot be read, has no rooms, or its unit is unclear.</exception>
    public static IFloorSource ReadFloor(string drawingPath, PlanSettings? settings = null)
    {
        ArgumentNullException.ThrowIfNull(drawingPath);
        Survey survey = Importer.Import(DrawingSource.Open(drawingPath), settings ?? new PlanSettings());
        return survey.Sites.Count > 0 && survey.Unit.Doubt is null
            ? new DxfFloor(survey)
            : throw new BadInputException(survey.Problem!);
    }

    internal static DrawingPlan Plan(Survey survey, IProgress<SearchProgress>? progress, CancellationToken cancellation)
    {
        if (survey.Problem is { } problem)
            throw new BadInputException(problem);
        CodeTable code = CodeTable.Load(survey.Settings.Code);
        return new DrawingPlan(survey, code, Assessor.Plan(survey, code, progress, cancellation));
    }
}
