using Evacuation.Cad.Files;
using Evacuation.Cad.Results;
using Evacuation.Cad.Sources;
using Evacuation.Cad.Sources.Drawings;
using Evacuation.Cad.Sources.GeoJson;

namespace Evacuation.Cad;

/// <summary>Plans the evacuation of a floor from its drawing. It is safe to call from several threads.</summary>
public static class DrawingPlanner
{
    /// <summary>Reads a DXF file and plans every floor in it that has exits. It writes nothing.</summary>
    /// <param name="drawingPath">
    /// The DXF file, whose external references lie beside it; or a <c>NAME.elements.geojson</c> without storeys.
    /// </param>
    /// <param name="settings">What the drawing does not say, or says wrongly.</param>
    /// <param name="progress">Told now and then how the search stands.</param>
    /// <param name="cancellation">
    /// During the search it ends the search, and the best plan so far is returned. Before that it throws.
    /// </param>
    /// <exception cref="BadInputException">
    /// The drawing cannot be read or planned. The message says what to do.
    /// </exception>
    public static DrawingPlan Plan(
        string drawingPath,
        PlanSettings? settings = null,
        IProgress<SearchProgress>? progress = null,
        CancellationToken cancellation = default
    ) => Inspect(drawingPath, settings, cancellation).Plan(progress, cancellation);

    /// <summary>Plans a floor that a host hands over, with no file in between.</summary>
    /// <param name="floor">The walls, doors and exits.</param>
    /// <param name="settings">
    /// As for a drawing. The unit is the floor's own, and the settings about layers do not apply.
    /// </param>
    /// <param name="progress">Told now and then how the search stands.</param>
    /// <param name="cancellation">
    /// During the search it ends the search, and the best plan so far is returned. Before that it throws.
    /// </param>
    /// <exception cref="BadInputException">The floor cannot be planned. The message says why.</exception>
    /// <exception cref="ArgumentException">An element has too few points, or points that are not finite.</exception>
    public static DrawingPlan PlanFloor(
        IFloorSource floor,
        PlanSettings? settings = null,
        IProgress<SearchProgress>? progress = null,
        CancellationToken cancellation = default
    ) => InspectFloor(floor, settings, cancellation).Plan(progress, cancellation);

    /// <summary>
    /// Says what is understood of a DXF file, and what would stop a plan. It succeeds on any file that can be read.
    /// </summary>
    /// <exception cref="BadInputException">The file cannot be read, or a setting is wrong.</exception>
    public static DrawingInspection Inspect(
        string drawingPath,
        PlanSettings? settings = null,
        CancellationToken cancellation = default
    )
    {
        ArgumentNullException.ThrowIfNull(drawingPath);
        settings ??= new PlanSettings();
        return ElementsName.IsGeoJson(drawingPath)
            ? InspectElements(ElementsFile.Open(drawingPath), settings, cancellation)
            : InspectFile(DxfFile.Open(drawingPath), settings, cancellation);
    }

    /// <summary>The same for a floor that a host hands over.</summary>
    /// <exception cref="BadInputException">A setting is wrong.</exception>
    /// <exception cref="ArgumentException">An element has too few points, or points that are not finite.</exception>
    public static DrawingInspection InspectFloor(
        IFloorSource floor,
        PlanSettings? settings = null,
        CancellationToken cancellation = default
    )
    {
        ArgumentNullException.ThrowIfNull(floor);
        settings ??= new PlanSettings();
        return new DrawingInspection(Pipeline.Understand(HostReader.Read(floor, settings), settings, cancellation));
    }

    /// <summary>
    /// Recognises the walls, doors, exits and rooms of a DXF file, for a host to show or change before it plans them.
    /// It need have no exits yet.
    /// </summary>
    /// <exception cref="BadInputException">
    /// The drawing cannot be read, has no rooms, or its unit is unclear.
    /// </exception>
    public static IFloorSource ReadFloor(string drawingPath, PlanSettings? settings = null)
    {
        Understanding understanding = Inspect(drawingPath, settings).Understanding;
        bool hasRooms = understanding.Building.Storeys.Count > 0;
        if (understanding.Problem is { } problem && (!hasRooms || problem.Code == ProblemCodes.UnitUnclear))
            throw new BadInputException(problem);
        return new RecognisedFloor(understanding);
    }

    internal static DrawingInspection InspectElements(
        ElementsFile file,
        PlanSettings settings,
        CancellationToken cancellation
    ) => new(Pipeline.Understand(ElementsFloor.Read(file, settings), settings, cancellation));

    internal static DrawingInspection InspectFile(
        DxfFile file,
        PlanSettings settings,
        CancellationToken cancellation
    ) => new(Pipeline.Understand(DrawingReader.Recognise(file, settings), settings, cancellation));
}
