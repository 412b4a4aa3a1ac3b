using Evacuation.Cad.Elements;
using Evacuation.Cad.Model;
using Evacuation.Cad.Problems;

namespace Evacuation.Cad.Stacking;

/// <summary>From the storeys' sources to the building, step by step.</summary>
internal sealed class BuildingStacker
{
    private readonly BuildingSource source;
    private readonly CancellationToken cancellation;
    private readonly BuildingLog log = new();
    private readonly List<Level> levels;
    private readonly List<StairColumn> columns;

    /// <summary>For each storey, its exits that lead on to a stair.</summary>
    private readonly List<(ExitMark Exit, DrawnStair Stair)>[] stairDoors;
    private readonly List<Stairway> stairs;

    /// <summary>For each storey, the names of the exits that were found to lead nowhere.</summary>
    private readonly Dictionary<Level, List<string>> deadEnds = [];

    private BuildingStacker(BuildingSource drawn, CancellationToken cancellation)
    {
        (source, List<Finding> ofAlterations) = AlteredBuilding.Of(drawn);
        log.AddRange(ofAlterations);
        this.cancellation = cancellation;
        levels = source.Model is null ? LevelPlacer.Align(source.Storeys, log) : LevelPlacer.AsGiven(source.Storeys);
        columns = new StairMatcher(levels, log).Match(source.Layout.Stairs);
        stairDoors = SideBySide.Map(levels, level => StairDoors.Find(level.Drawing, StairsWithDoors(level)));
        stairs = AlteredBuilding.Widened(Named([.. columns.Where(column => column.Drawn.Count > 1)]), source);
    }

    /// <summary>A building that cannot be planned gets a problem, with as much as was understood.</summary>
    /// <exception cref="BadInputException">Its elevations do not rise, or an alteration cannot be made.</exception>
    public static StackedBuilding Stack(BuildingSource source, CancellationToken cancellation = default) =>
        new BuildingStacker(source, cancellation).Stack();

    private StackedBuilding Stack()
    {
        // Which floor hangs together is known only once every landing is an exit. Then only those that lead out are.
        List<Stairway> open = stairs.FindAll(stair => !StackedBuilding.IsClosed(stair, source.Settings));
        List<Landing> landings = [.. open.SelectMany(stair => stair.Landings)];
        Outcome<Building>[] trial = Model(landings);
        Level ground = source.Model is { } known ? levels[known.Ground] : GroundOf(trial);

        // An IFC model's exits are known to lead away, or are the user's word about what it does not show.
        foreach (Level level in levels.Where(level => level != ground && level.Drawing.Elements.Known is null))
            ShutDeadEnds(level, trial[level.Index]);
        trial = Model(landings);
        double[] elevations = LevelPlacer.Elevations(source, ground, log);
        var ways = new StairWays(Stacked(trial), open, ground);
        Outcome<Building>[] models = Model(landings.FindAll(ways.MayEnter));

        var building = new StackedBuilding(source, Stacked(models), stairs, [], Problem: null) { Ground = ground };
        var findings = new StackFindings(building, log);
        findings.ReportStairs(columns, ways);
        foreach (StackedStorey storey in building.Storeys)
            findings.ReportStorey(storey, models[storey.Level.Index].Findings, [.. DoorsOn(storey.Level)]);
        return building with
        {
            Findings = Finding.InOrder([.. source.Findings, .. log.Findings]),
            Problem = StackProblems.Of(
                building,
                [.. models.Select(model => model.Problem)],
                stairDoors.Any(doors => doors.Count > 0)
            ),
        };

        List<StackedStorey> Stacked(Outcome<Building>[] all) =>
            levels.ConvertAll(level => new StackedStorey(level, elevations[level.Index], all[level.Index].Value));
    }

    /// <summary>
    /// A stairwell that meets none on the next storey is no place of safety either, unless it is the lowest way out.
    /// </summary>
    private List<DrawnStair> StairsWithDoors(Level level)
    {
        bool hasExitsBelow = levels[..level.Index]
            .Exists(below => below.Drawing.Elements.Exits.Count > 0 || below.Drawing.Settings.OuterDoorsAreExits);
        return
        [
            .. from column in columns
            let stair = column.Drawn.ElementAtOrDefault(level.Index - column.From.Index)
            where stair is not null && (column.Drawn.Count > 1 || (stair.IsEnclosed && hasExitsBelow))
            select stair,
        ];
    }

    /// <summary>
    /// A stair is called as the user says, or as its doors are tagged, or else ST1, ST2 and so on from the left.
    /// </summary>
    private List<Stairway> Named(List<StairColumn> joined)
    {
        IEnumerable<ExitMark> exits = levels.SelectMany(level =>
            level.Drawing.Elements.Exits.Except(stairDoors[level.Index].Select(door => door.Exit))
        );
        var taken = new HashSet<string>(exits.Select(exit => exit.Name), StringComparer.OrdinalIgnoreCase) { "" };
        taken.UnionWith(source.Layout.Stairs.Select(stair => stair.Name));
        List<Stairway> named = [];
        foreach (
            StairColumn column in joined.OrderBy(column =>
                Rounded.ToCentimetre(column.From.Axis.Local(column.Drawn[0].Middle).X)
            )
        )
        {
            named.Add(new StairDirections(column, levels).Join(column.Given?.Name ?? TakeName(TagsOf(column))));
        }

        if (source.Model is { } model)
        {
            var measured = new MeasuredStairs(levels, model.Ground);
            foreach (List<MeasuredRun> chain in MeasuredStairs.Chains([.. model.Runs.Where(run => !IsGiven(run))]))
                named.Add(measured.Join(chain, TakeName(chain.Select(run => run.Name).OfType<string>())));
        }

        return named;

        string TakeName(IEnumerable<string> tags)
        {
            IEnumerable<string> numbers = Enumerable
                .Range(named.Count + 1, taken.Count)
                .Select(number => Invariant($"ST{number}"));
            string name = tags.Concat(numbers).First(name => !taken.Contains(name));
            taken.Add(name);
            return name;
        }
    }

    /// <summary>
    /// A stair that the user gives takes the place of one that was measured there, or it would count twice.
    /// </summary>
    private bool IsGiven(MeasuredRun run) =>
        source.Layout.Stairs.Any(stair =>
            stair.From <= run.Foot.Storey
            && stair.To >= run.Head.Storey
            && Box.Of(run.Outline).Grown(StairEntrance.Depth).Contains(levels[stair.From].Scale.Metres(stair.At))
        );

    private IEnumerable<string> TagsOf(StairColumn column) =>
        column.Drawn.SelectMany(
            (stair, place) =>
                stairDoors[column.From.Index + place].Where(door => door.Stair == stair).Select(door => door.Exit.Name)
        );

    private Outcome<Building>[] Model(List<Landing> entrances) => SideBySide.Map(levels, level =>
        {
            var changes = new StoreyChanges(
                StairDoors: [.. DoorsOn(level)],
                Railings: [.. stairs.SelectMany(stair => stair.On(level)?.Railings ?? [])],
                Entrances: [.. entrances.Where(landing => landing.Level == level).Select(landing => landing.Entrance)],
                ClosedExits: ClosedOn(level)
            );
            return level.Drawing.Model(changes, cancellation);
        });

    /// <summary>Off the ground floor, a lift, a balcony or a closed room is no place of safety.</summary>
    private void ShutDeadEnds(Level level, Outcome<Building> model)
    {
        HashSet<Segment> lines =
        [
            .. model
                .Findings.Where(finding => finding.Code == FindingCodes.ExitLeadsNowhere)
                .SelectMany(finding => finding.Segments),
        ];
        List<Exit> exits =
        [
            .. model.Value.Storeys.SelectMany(plan => plan.Exits).Where(exit => lines.Contains(exit.Line)),
        ];
        if (exits.Count == 0)
            return;

        deadEnds[level] = exits.ConvertAll(exit => exit.Id);
        log.AddLines(
            level,
            FindingCodes.ExitLeadsNowhere,
            Severity.Warning,
            $"Nobody is sent to {Words.Some(deadEnds[level])}: beyond is a lift, a balcony or a closed room, which "
                + $"is no way out of a building. If it is a stairwell, add its stair in {Remedies.BuildingFile}.",
            [.. exits.Lines()]
        );
    }

    /// <summary>One that is closed stays an exit, and so stays shut.</summary>
    private IEnumerable<ExitMark> DoorsOn(Level level) =>
        stairDoors[level.Index]
            .Select(door => door.Exit)
            .Where(exit => !ClosedOn(level).Contains(exit.Name, StringComparer.OrdinalIgnoreCase));

    /// <summary>The way on to a stair has the stair's name, so it is closed on one storey as an exit is.</summary>
    private List<string> ClosedOn(Level level)
    {
        string prefix = StackedBuilding.FullName(level, exit: "");
        return
        [
            .. from name in source
                .Settings.ClosedExits.Union(level.Source.Settings.ClosedExits)
                .Union(deadEnds.GetValueOrDefault(level, []))
            select name.StartsWith(prefix, StringComparison.OrdinalIgnoreCase) ? name[prefix.Length..] : name,
        ];
    }

    /// <summary>Of the storeys with exits, the lowest that is not named as a basement.</summary>
    private Level GroundOf(Outcome<Building>[] models)
    {
        List<Level> withExits = levels.FindAll(level =>
            models[level.Index]
                .Value.Storeys.Any(plan => plan.Exits.Concat(plan.ClosedExits).Any(exit => exit.Stair is null))
        );
        List<Level> likely = withExits.Count > 0 ? withExits : levels;
        return likely[StoreyOrder.GroundAmong([.. likely.Select(level => level.Name)])];
    }
}
