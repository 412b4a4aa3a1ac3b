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
)
{
    /// <summary>Those of all its storeys, from the lowest up, with or without a floor.</summary>
    public required IReadOnlyList<string> Names { get; init; }

    /// <summary>See <see cref="ModelReader.Ground"/>.</summary>
    public required string Ground { get; init; }
}

/// <summary>From an IFC model to the elements of its storeys, and the stairs between them.</summary>
internal sealed class ModelReader
{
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

        var ways = new WaysAway(parts, survey, ground, levels.Ramps);
        ILookup<WalkableFloor, UnreadElement> unread = parts.Unread.ToLookup(flaw =>
            survey.FloorBelow(HeightOf(flaw.Element))
        );
        IEnumerable<ModelLevel> leftOut = levels
            .All.Except(survey.Floors.Select(floor => floor.Floor.Level))
            .Where(level => model.Storeys.Contains(level.Storey));
        return new ReadModel(
            survey.Floors.ConvertAll(StoreyOf),
            [.. survey.Climbs.Where(IsRun).Select(climb => RunOf(climb, survey))],
            [.. ModelAssumptions.OfStoreys(ground, leftOut), .. ModelAssumptions.OfSettings(common, parts.IgnoredCount)]
        )
        {
            Names = [.. levels.All.Select(level => level.Name)],
            Ground = Ground,
        };

        Outcome<Source> StoreyOf(WalkableFloor floor)
        {
            Dictionary<OuterDoorway, Beyond> beyond = floor.OuterDoors.ToDictionary(
                door => door,
                door => ways.Of(door, floor.Floor)
            );
            var log = new ModelLog(model.Origin);
            new FloorFindings(floor, log).Report(unread[floor]);
            var findings = new WayFindings(floor, log);
            findings.ReportDoors(beyond, ways.GroundHeight);
            findings.ReportStairs(survey.Climbs);
            findings.ReportRamps(levels.Ramps.Except(levels.All.SelectMany(level => level.Ramps)));

            string name = floor.Floor.Level.Name;
            var storey = new ModelStorey(
                name,
                path,
                floor.Floor.Height,
                SectionDrawing.Of(floor, survey.Climbs, model.Origin)
            )
            {
                UnitReason = $"the model says so",
                Elements = new StoreyHandover(floor, beyond, model.Origin).Elements(settingsOf(name)),
            };
            return new Outcome<Source>(storey, log.Findings);
        }

        bool IsRun(Climb climb) => climb.JoinsStoreys && IsInRegion(climb.Foot!) && IsInRegion(climb.Head!);

        bool IsInRegion(ClimbEnd end) =>
            settingsOf(end.Floor.Level.Name).Region is not { } region || Local(region).Box.Contains(end.Step.Box);
    }

    private double HeightOf(IfcElement element) => element.Place?.Z ?? element.Storey?.Height ?? ground.Storey.Height;

    private Segment Local(DrawingLine line) => new DrawingScale(1).Metres(line).Moved(-model.Origin);

    private MeasuredRun RunOf(Climb climb, ModelSurvey survey)
    {
        Vec2[] outline = climb.Area.Hull.Moved(model.Origin);
        return new MeasuredRun(EndOf(climb.Foot!), EndOf(climb.Head!), climb.Width, climb.Rise, climb.Risers, outline)
        {
            IsSpiral = climb.IsSpiral,
        };

        RunEnd EndOf(ClimbEnd end) =>
            new(
                survey.Floors.FindIndex(floor => floor.Floor == end.Floor),
                end.Step.Moved(model.Origin),
                end.Floor.Pieces.IndexOf(end.Piece),
                end.IsInStairwell
            );
    }
}
