using Evacuation.Cad.Elements;
using Evacuation.Cad.Problems;
using Evacuation.Ifc;

namespace Evacuation.Cad.Sources.Models;

/// <summary>A model as it is handed over for stacking.</summary>
/// <param name="Storeys">Those that have indoor floor, from the lowest up. Each is a <see cref="ModelStorey"/>.</param>
/// <param name="Runs">Its stairs, from storey to storey.</param>
/// <param name="Findings">What was assumed about all of it.</param>
internal sealed record ReadModel(
    IReadOnlyList<Outcome<Source>> Storeys,
    IReadOnlyList<MeasuredRun> Runs,
    IReadOnlyList<Finding> Findings
);

/// <summary>From an IFC model to the elements of its storeys, and the stairs between them.</summary>
internal sealed class ModelReader
{
    /// <summary>In square metres. A larger room is a hall that a stair stands in.</summary>
    private const double LargestStairwell = 45;

    private readonly IfcModel model;
    private readonly string path;
    private readonly PlanSettings common;
    private readonly ModelParts parts;
    private readonly ModelLevels levels;
    private readonly ModelLevel ground;

    /// <param name="model">The model.</param>
    /// <param name="path">Its file.</param>
    /// <param name="common">The settings for all of it.</param>
    /// <param name="groundAmong">Picks the ground floor from names that run from the lowest up.</param>
    public ModelReader(IfcModel model, string path, PlanSettings common, Func<List<string>, int> groundAmong)
    {
        this.model = model;
        this.path = path;
        this.common = common;
        parts = new ModelParts(model, common.IgnoredLayers);
        levels = new ModelLevels(model, parts);
        ground = levels.Ground(groundAmong);
    }

    /// <summary>Those of all its storeys, from the lowest up, with or without a floor.</summary>
    public IEnumerable<string> Names => levels.All.Select(level => level.Name);

    /// <summary>The name of the storey that is taken to be at the level of the street.</summary>
    public string Ground => ground.Name;

    /// <param name="settingsOf">Those of a storey, by its name.</param>
    /// <param name="cancellation">It throws if this is cancelled.</param>
    /// <exception cref="BadInputException">It has no indoor floor.</exception>
    public ReadModel Read(Func<string, PlanSettings> settingsOf, CancellationToken cancellation)
    {
        var survey = new ModelSurvey(
            parts,
            levels,
            level => settingsOf(level.Name).Openings.Select(Local),
            cancellation
        );
        if (survey.Floors.Count == 0)
        {
            throw new BadInputException(
                ProblemCodes.NoWalls,
                $"The model has no indoor floor. Export the architect's model, with its walls, slabs, doors and stairs."
            );
        }

        LevelFloor street = Nearest(ground.Storey.Height, survey).Floor;
        street = survey.Floors.Find(floor => floor.Floor.Level == ground)?.Floor ?? street;
        var ways = new WaysAway(
            [.. parts[PartRole.Terrain].SelectMany(part => part.Solid.Meshes)],
            street,
            survey.Climbs,
            levels.Ramps
        );
        return new ReadModel(
            survey.Floors.ConvertAll(floor => StoreyOf(floor, survey, ways, settingsOf(floor.Floor.Level.Name))),
            [.. survey.Climbs.Where(climb => climb.JoinsStoreys).Select(climb => RunOf(climb, survey))],
            Assumptions(survey)
        );
    }

    private static bool IsStairwell(FloorPiece piece) => piece.Area.Area <= LargestStairwell;

    private static WalkableFloor Nearest(double height, ModelSurvey survey, double slack = Heights.Chest) =>
        survey.Floors.FindLast(floor => floor.Floor.Height <= height + slack) ?? survey.Floors[0];

    private Segment Local(DrawingLine line) => new DrawingScale(1).Metres(line).Moved(-model.Origin);

    private Outcome<Source> StoreyOf(WalkableFloor floor, ModelSurvey survey, WaysAway ways, PlanSettings settings)
    {
        LevelFloor level = floor.Floor;
        Dictionary<OuterDoorway, Beyond> beyond = floor.OuterDoors.ToDictionary(
            door => door,
            door => ways.Of(door, level)
        );
        IEnumerable<Vec2> stairwells =
            from climb in survey.Climbs
            where climb.JoinsStoreys
            from end in new[] { climb.Foot!, climb.Head! }
            where end.Floor == level && IsStairwell(end.Piece)
            select end.Step.Middle;
        var storey = new ModelStorey(
            level.Level.Name,
            path,
            level.Height,
            SectionDrawing.Of(floor, survey.Climbs, model.Origin)
        )
        {
            UnitReason = $"the model says so",
            Elements = new StoreyHandover(floor, beyond, model.Origin).Elements(settings, stairwells),
        };

        var findings = new ModelFindings(floor, model.Origin);
        foreach (var (element, why) in parts.Unread)
        {
            Vec3? place = element.Place;
            if (Nearest(place?.Z ?? element.Storey?.Height ?? ground.Storey.Height, survey) == floor)
                findings.ReportUnread(element, why, place?.Plan);
        }

        findings.ReportFloor();
        findings.ReportDoors(beyond, ways.GroundHeight);
        findings.ReportStairs(
            survey.Climbs.Where(climb =>
                Nearest((climb.Foot ?? climb.Head)?.Height ?? climb.Treads[0].Height, survey, Climb.Flush) == floor
            )
        );
        findings.ReportRamps(
            levels
                .Ramps.Except(levels.All.SelectMany(other => other.Ramps))
                .Where(ramp => Math.Abs(ramp.Low - level.Height) <= Heights.Step)
        );
        return new Outcome<Source>(storey, findings.Findings);
    }

    private MeasuredRun RunOf(Climb climb, ModelSurvey survey)
    {
        Vec2[] corners = [.. climb.Area.Rings.SelectMany(ring => ring).Select(point => point + model.Origin)];
        return new MeasuredRun(
            EndOf(climb.Foot!),
            EndOf(climb.Head!),
            climb.Width,
            climb.Rise,
            climb.Risers,
            Polygons.Hull(corners)
        )
        {
            IsSpiral = climb.IsSpiral,
        };

        RunEnd EndOf(ClimbEnd end) =>
            new(
                survey.Floors.FindIndex(floor => floor.Floor == end.Floor),
                end.Step.Moved(model.Origin),
                end.Floor.Pieces.IndexOf(end.Piece),
                IsStairwell(end.Piece)
            );
    }

    private IReadOnlyList<Finding> Assumptions(ModelSurvey survey)
    {
        var log = FindingLog.WithoutPlaces();
        log.Note(
            FindingCodes.StoreysAssumed,
            $"'{ground.Name}' was taken as the ground floor. Where no terrain is modelled, the ground is at its height."
        );

        if (common.IgnoredLayers.Count > 0)
        {
            log.Note(
                FindingCodes.ElementNotCut,
                $"As asked, {Words.Count(parts.IgnoredCount, "element")} of the model counted for nothing."
            );
        }
        if (
            common.MetresPerUnit is not null
            || common
                .WallLayers.Concat(common.GlazingLayers)
                .Concat(common.DoorLayers)
                .Concat(common.ObstacleLayers)
                .Any()
        )
        {
            log.Note(
                FindingCodes.LayersNotUsed,
                $"A model has no layers and knows its unit, so the settings for those were not used."
            );
        }

        HashSet<ModelLevel> planned = [.. survey.Floors.Select(floor => floor.Floor.Level)];
        ILookup<bool, string> byIsInUse = levels
            .All.Where(level => !planned.Contains(level) && model.Storeys.Contains(level.Storey))
            .ToLookup(level => level.IsInUse, level => level.Name);
        if (byIsInUse[false].Any())
        {
            log.Note(
                FindingCodes.StoreysAssumed,
                $"Storeys with no indoor floor were left out: {Words.Some(byIsInUse[false])}."
            );
        }
        return [.. log.Findings, .. byIsInUse[true].Select(WithoutFloor)];
    }

    private static Finding WithoutFloor(string storey) =>
        new Finding(
            FindingCodes.RoomWithoutFloor,
            Severity.Warning,
            $"Storey '{storey}' has doors or spaces but no indoor floor, so nobody there is planned. That is right "
                + $"for a roof.",
            place: null
        ).On(storey);
}
