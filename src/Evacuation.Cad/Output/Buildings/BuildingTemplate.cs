using System.Text;
using Evacuation.Cad.Settings;
using Evacuation.Cad.Stacking;

namespace Evacuation.Cad.Output;

/// <summary>
/// A building file to start from: what the user has said stands as live lines, and what was found as comments to
/// switch on. It gives the same stack either way.
/// </summary>
/// <param name="building">The stack.</param>
/// <param name="folder">Where the file goes. Its paths start from there.</param>
internal sealed class BuildingTemplate(StackedBuilding building, string folder)
{
    /// <summary>In metres. A stair whose storeys differ by more than this has no one width.</summary>
    private const double SameWidth = 0.001;

    private const string AboutOrigins = """

        # An origin is the point of a drawing that lies over the other storeys' origins.
        # A turn is the angle of the building's X axis on that drawing, in degrees counter-clockwise.
        """;

    private const string AboutModel = """

        # The model says where its storeys and stairs are. A storey's section takes settings for that storey alone,
        # such as exit, barrier, opening or people. Its places are the project's, in metres.
        """;

    private const string MissedStair = """

        # To add a stair that was missed, give it a section like this. 'at' is where people step on to it to go up,
        # and 'head' where they step off it a storey higher, both on the drawing of its lowest storey.
        #     [stair NAME]
        #     from = STOREY
        #     to = STOREY
        #     at = X,Y
        #     head = X,Y
        #     width = METRES
        """;

    private readonly BuildingLayout layout = building.Source.Layout;
    private readonly StringBuilder text = new();

    private bool IsOfModel => building.Source.Model is not null;

    /// <param name="building">The stack.</param>
    /// <param name="given">The command line's settings.</param>
    /// <param name="folder">Where the file goes.</param>
    public static string For(StackedBuilding building, GivenSettings given, string folder) =>
        new BuildingTemplate(building, folder).Write(given);

    private static string Number(double value) => Invariant($"{Math.Round(value, 6) + 0.0:0.######}");

    private static string Point(Vec2 metres, Level level)
    {
        var (x, y) = level.Scale.Point(metres);
        return Invariant($"{x:0.############},{y:0.############}");
    }

    private string Write(GivenSettings given)
    {
        Add("# A building. Its storeys are listed from the lowest up, and paths start from this file's folder.");
        Add("# The comments hold what was found. Take the # from the start of a line to switch it on.");
        AddKey("format", Number(BuildingFile.Format), isOn: true);
        double? height = building.Source.StoreyHeight;
        if (!IsOfModel)
            AddKey("storey-height", Number(height ?? LevelPlacer.UsualHeight), isOn: height is not null);
        AddSettings(GivenSettings.Layered(layout.Settings, given));

        Add(IsOfModel ? AboutModel : AboutOrigins);
        foreach (StackedStorey storey in building.Storeys)
            AddStorey(storey, StackFacts.EntryOf(storey, building));
        foreach (Stairway stair in building.Stairs.Where(stair => StackFacts.RisersOf(stair) is null))
            AddStair(stair, layout.Stairs.FirstOrDefault(entry => entry.Name == stair.Name));
        Add(MissedStair);
        return text.ToString();
    }

    private void AddStorey(StackedStorey storey, StoreyEntry entry)
    {
        Level level = storey.Level;
        AddHeading(BuildingSection.Storey, storey.Name, isOn: true);
        AddKey("drawing", Relative(entry.Drawing), isOn: true);
        AddSettings(entry.Settings);
        if (IsOfModel)
            return;

        AddKey("elevation", Number(storey.Elevation), isOn: entry.Elevation is not null);
        AddKey("origin", Point(level.Axis.Origin, level), isOn: entry.Origin is not null);
        AddKey("turn", Number(StackFacts.TurnOf(level)), isOn: entry.Origin is not null);
    }

    /// <param name="stair">The stair.</param>
    /// <param name="entry">What the user said of it; null if it was found.</param>
    private void AddStair(Stairway stair, StairEntry? entry)
    {
        Level from = stair.From;
        bool isGiven = entry is not null;
        Vec2 foot = entry is null ? StackFacts.FootOf(stair) : from.Scale.Metres(entry.At);
        Vec2 head = entry?.Head is { } point ? from.Scale.Metres(point) : StackFacts.HeadOf(stair);
        AddHeading(BuildingSection.Stair, stair.Name, isGiven);
        AddKey("from", from.Name, isGiven);
        AddKey("to", stair.To.Name, isGiven);
        AddKey("at", Point(foot, from), isGiven);
        AddKey("head", Point(head, from), isOn: entry?.Head is not null);

        // A width that is given holds on every storey.
        double narrowest = stair.Drawn.Min(drawn => drawn.Width);
        double widest = stair.Drawn.Max(drawn => drawn.Width);
        if (widest - narrowest <= SameWidth)
            AddKey("width", Number(stair.Width), isOn: entry?.Width is not null);
        else
            Add(Invariant($"# Its width is measured on each storey: from {narrowest:0.###} to {widest:0.###} m."));
    }

    private void AddSettings(GivenSettings? settings)
    {
        foreach (var (name, value) in settings?.Lines ?? [])
            AddKey(name, KnownSettings.Named(name).IsPath(value) ? Relative(value) : value, isOn: true);
    }

    private string Relative(string path) =>
        Path.GetRelativePath(folder, path).Replace(Path.DirectorySeparatorChar, '/');

    private void AddHeading(string kind, string name, bool isOn)
    {
        Add("");
        Add($"[{kind} {IniLine.Quoted(name)}]", isOn);
    }

    private void AddKey(string name, string value, bool isOn) => Add($"{name} = {IniLine.Quoted(value)}", isOn);

    private void Add(string line, bool isOn = true) => text.Append(isOn ? "" : "# ").Append(line).Append('\n');
}
