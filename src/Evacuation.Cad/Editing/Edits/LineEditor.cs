using Evacuation.Cad.Elements;
using Evacuation.Cad.Model;
using Evacuation.Cad.Settings;

namespace Evacuation.Cad.Editing;

/// <summary>Changes the exits, barriers and openings of a storey. Each method returns its change in words.</summary>
internal sealed class LineEditor(Scene scene, int storey, SettingsEditor settings, RoomEditor rooms)
{
    private const string Added = "add-exit";

    /// <summary>It has to fit a label and a layer's name.</summary>
    private const int LongestName = 40;

    /// <summary>A quote would end a value of a settings file, and a slash parts a storey from its exit.</summary>
    private const string BarredInNames = "\"\u201C\u201D\u201E/";

    /// <summary>In metres. A shorter line is a slip of the hand.</summary>
    private const double ShortestLine = 0.05;

    /// <summary>In metres. A line comes back from the page as it was written, but for rounding.</summary>
    private const double SamePoint = 0.002;

    private static readonly string[] OfLines = [Added, "exit", "barrier", "opening"];
    private static readonly StringComparer Names = StringComparer.OrdinalIgnoreCase;

    private readonly SceneStorey shown = scene.Storeys[storey];

    private DrawingScale Scale => shown.Understanding.Scale;
    private bool IsBuilding => scene is BuildingScene;

    /// <summary>The scopes in which an exit may be closed: its storey, and in a building all of it.</summary>
    private int?[] Scopes => IsBuilding ? [storey, null] : [storey];

    public string AddExit(DrawingLine drawn)
    {
        Segment line = Checked(drawn, ExitMark.Narrowest, ExitMark.Widest, "An exit");
        if (AddedExits().Find(exit => Door.Coincide(Scale.Metres(exit.Line), line)) is { } known)
            return $"Added exit {known.Name}";

        KeepNamesInUse();
        RemoveWhere(["barrier", "opening"], other => Door.Coincide(other, line));
        string name = shown.Exits.FirstOrDefault(exit => Door.Coincide(exit.Line, line))?.Id ?? FreeName();
        Name(line, name);
        return $"Added exit {name}";
    }

    /// <summary>It takes the place of what else was given there.</summary>
    /// <param name="setting">"barrier" or "opening".</param>
    /// <param name="drawn">Its line.</param>
    public string Add(string setting, DrawingLine drawn)
    {
        Segment line = Checked(drawn, ShortestLine, StoreyElements.LongestLine, "A line");
        KeepNamesInUse();
        RemoveWhere(OfLines, other => Door.Coincide(other, line) && other.Length < 2 * line.Length);
        settings.Set(storey, setting, [.. settings.Values(storey, setting), SettingValues.Text(Scale.Line(line))]);
        return setting == "barrier" ? "Added a barrier" : "Added an opening";
    }

    public string Remove(DrawingLine drawn)
    {
        Segment line = Scale.Metres(drawn);
        KeepNamesInUse();
        RemoveWhere(OfLines, other => other.A.DistanceTo(line.A) + other.B.DistanceTo(line.B) < SamePoint);
        return "Removed a line";
    }

    public string Rename(string id, string name)
    {
        Exit exit = ExitCalled(id);
        if (name.Length is 0 or > LongestName || name.AsSpan().ContainsAny(BarredInNames))
            throw Edit.Refusal($"An exit's name has 1 to {LongestName} letters, and no quote or slash.");
        if (!Names.Equals(id, name) && TakenNames([shown]).Contains(name))
            throw Edit.Refusal($"There is already an exit or a stair '{name}'.");

        KeepNamesInUse();
        Name(exit.Line, name);
        if (Unclose(id))
            settings.Set(storey, "close", [.. settings.Values(storey, "close"), name]);
        rooms.RenameExit(id, name);
        return $"Renamed {id} to {name}";
    }

    public string Close(string id)
    {
        bool isStair = shown.Stairs.Any(stair => stair.Name == id);
        if (!isStair)
            KeepName(ExitCalled(id));

        int? scope = isStair ? null : storey;
        settings.Set(scope, "close", [.. settings.Values(scope, "close").Union([id], Names)]);
        return $"Closed {id}";
    }

    public string Reopen(string id)
    {
        Unclose(id);
        return $"Reopened {id}";
    }

    private Segment Checked(DrawingLine drawn, double shortest, double longest, string what)
    {
        Segment line = Scale.Metres(drawn);
        return line.Length >= shortest && line.Length <= longest
            ? line
            : throw Edit.Refusal(
                $"{what} is from {shortest} to {longest} m long, and this is {line.Length:0.###} m. Check the unit."
            );
    }

    private Exit ExitCalled(string id) =>
        shown.Exits.FirstOrDefault(exit => exit.Id == id) ?? throw Edit.Refusal($"There is no exit '{id}' here.");

    private List<AddedExit> AddedExits() => settings.Values(storey, Added).ConvertAll(AddedExit.Parse);

    private HashSet<string> TakenNames(IEnumerable<SceneStorey> storeys) =>
        new(
            [
                .. storeys.SelectMany(some => some.Exits).Select(exit => exit.Id),
                .. scene.Storeys.SelectMany(some => some.Stairs).Select(stair => stair.Name),
                .. AddedExits().Select(exit => exit.Name),
            ],
            Names
        );

    private string FreeName()
    {
        HashSet<string> taken = TakenNames(scene.Storeys);
        return Enumerable
            .Range(1, taken.Count + 1)
            .Select(number => Invariant($"E{number}"))
            .First(name => !taken.Contains(name));
    }

    /// <summary>Adds the exit on a line, or gives the one that is there its name.</summary>
    private void Name(Segment line, string name)
    {
        List<string> exits = settings.Values(storey, Added);
        int known = exits.FindIndex(text => Door.Coincide(Scale.Metres(AddedExit.Parse(text).Line), line));
        if (known < 0)
            exits.Add(new AddedExit(name, Scale.Line(line)).ToString());
        else
            exits[known] = (AddedExit.Parse(exits[known]) with { Name = name }).ToString();
        settings.Set(storey, Added, exits);
    }

    /// <summary>
    /// Exits without names are numbered as they come, so after a change E2 could be another door. Those that are closed
    /// or that a room is sent to get their numbers as names first.
    /// </summary>
    private void KeepNamesInUse()
    {
        foreach (Exit exit in shown.Exits)
        {
            bool isClosed = Scopes.Any(scope => settings.Values(scope, "close").Exists(text => Means(text, exit.Id)));
            if (isClosed || rooms.AreSentTo(exit.Id))
                KeepName(exit);
        }
    }

    private void KeepName(Exit exit)
    {
        bool isTagged = shown.Understanding.Source.Elements!.Exits.Any(mark => mark.Name == exit.Id);
        if (!isTagged && !AddedExits().Exists(added => added.Name == exit.Id))
            Name(exit.Line, exit.Id);
    }

    private bool Means(string closed, string id) =>
        Names.Equals(closed, id) || Names.Equals(closed, $"{shown.Name}/{id}");

    /// <summary>False if it was not closed.</summary>
    private bool Unclose(string id)
    {
        bool wasClosed = false;
        foreach (int? scope in Scopes)
        {
            List<string> closed = settings.Values(scope, "close");
            wasClosed |= closed.RemoveAll(text => Means(text, id)) > 0;
            settings.Set(scope, "close", closed);
        }

        return wasClosed;
    }

    private void RemoveWhere(string[] names, Func<Segment, bool> isMeant)
    {
        foreach (string name in names)
        {
            // A plain line is read as an added exit without a name.
            ILookup<bool, string> byIsMeant = settings
                .Values(storey, name)
                .ToLookup(text => isMeant(Scale.Metres(AddedExit.Parse(text).Line)));
            settings.Set(storey, name, [.. byIsMeant[false]]);
            foreach (AddedExit exit in byIsMeant[true].Select(AddedExit.Parse).Where(exit => exit.Name.Length > 0))
                Unclose(exit.Name);
        }
    }
}
