using Evacuation.Cad.Assessment;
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
    public static DrawingPlan Plan(string drawingPath, PlanSettings? settings = null, IProgress<SearchProgress>? progress = null, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(drawingPath);
        return Plan(DrawingSource.Open(drawingPath), settings ?? new PlanSettings(), progress, cancellation);
    }

    internal static DrawingPlan Plan(DrawingSource source, PlanSettings settings, IProgress<SearchProgress>? progress = null, CancellationToken cancellation = default)
    {
        Survey survey = Importer.Import(source, settings, cancellation);
        if (survey.Problem is { } problem)
            throw new BadInputException(problem);
        CodeTable code = CodeTable.Load(settings.Code);
        return new DrawingPlan(survey, code, Assessor.Plan(survey, code, progress, cancellation));
    }
}
