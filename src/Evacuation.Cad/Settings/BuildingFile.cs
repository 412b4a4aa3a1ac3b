using Evacuation.Cad.Files;

namespace Evacuation.Cad.Settings;

/// <summary>
/// Reads a building file: the building's own lines, then a <c>[storey NAME]</c> section for each storey from the
/// lowest up, and a <c>[stair NAME]</c> section for each stair that the user adds.
/// </summary>
internal static class BuildingFile
{
    /// <summary>The version of the format, which a file may state.</summary>
    public const int Format = 1;
    public const string Suffix = DrawingFile.BuildingSuffix;

    // In metres. A number outside these is in another unit.
    private const double NarrowestStair = 0.5;
    private const double WidestStair = 20;
    public const double LowestStorey = 1;
    public const double HighestStorey = 50;

    public static bool IsOne(string path) => DrawingFile.IsBuildingFile(path);

    public static string PathFor(string model) => DrawingFile.Beside(model, Suffix);

    /// <summary>
    /// What a building file says, or for a model the one beside it that has its name and is about it. It is null for
    /// any other input.
    /// </summary>
    /// <exception cref="BadInputException">The file cannot be read, or has a fault.</exception>
    public static BuildingLayout? HoldingFor(string input, Drafts drafts)
    {
        if (IsOne(input))
            return Load(input, drafts);
        if (!DrawingFile.HoldsStoreys(input) || !drafts.Exists(PathFor(input)))
            return null;

        BuildingLayout layout = Load(PathFor(input), drafts);
        string named = Path.GetFullPath(layout.Storeys[0].Drawing);
        return named.Equals(Path.GetFullPath(input), DrawingFile.PathComparison) ? layout : null;
    }

    /// <exception cref="FormatException">It is no number, or no storey's height in metres.</exception>
    public static double StoreyHeight(string text) => Metres(LowestStorey, HighestStorey, text);

    /// <summary>The paths in it come out resolved against the file's folder.</summary>
    /// <exception cref="BadInputException">The file cannot be read, or has a fault.</exception>
    public static BuildingLayout Load(string path, Drafts drafts)
    {
        try
        {
            return LayoutOf(Sections(drafts.ReadText(path), path), path);
        }
        catch (BadInputException fault)
        {
            throw fault.Within($"In the building file '{path}':");
        }
    }

    private static List<BuildingSection> Sections(string content, string path)
    {
        List<BuildingSection> sections = [new(BuildingSection.Top, "", 1)];
        IniLine.ReadEach(content, Read);
        return sections;

        void Read(string text, int number)
        {
            if (text[0] == '[')
            {
                Open(BuildingSection.Headed(text, number));
                return;
            }

            // A later format is refused at once, before any of its keys is found to be unknown.
            var line = IniLine.Parse(text);
            if (line.Name == "format")
                line.RequireFormat(Format);
            sections[^1].Add(line, number, path);
        }

        void Open(BuildingSection section)
        {
            if (sections.Exists(other => other.Kind == section.Kind && other.IsCalled(section.Name)))
                throw IniLine.Refusal($"there is already a {section.Kind} '{section.Name}'. Give each its own name.");
            sections.Add(section);
        }
    }

    private static BuildingLayout LayoutOf(List<BuildingSection> sections, string path)
    {
        BuildingSection top = sections[0];
        List<BuildingSection> storeys = sections.FindAll(section => section.Kind == BuildingSection.Storey);
        List<BuildingSection> stairs = sections.FindAll(section => section.Kind == BuildingSection.Stair);
        if (storeys.Count == 0)
            throw IniLine.Refusal($"It has no storeys. Add [storey NAME] and drawing = FILE for each, lowest first.");

        List<StoreyEntry> entries = storeys.ConvertAll(storey => StoreyOf(storey, path));
        RequireRising(entries, storeys);
        return new BuildingLayout(entries)
        {
            Name = top.Text("name"),
            StoreyHeight = top.Optional("storey-height", StoreyHeight),
            Settings = top.Settings,
            Stairs = stairs.ConvertAll(stair => StairOf(stair, storeys)),
        };
    }

    private static StoreyEntry StoreyOf(BuildingSection section, string path)
    {
        DrawingPoint? origin = section.Optional("origin", SettingValues.Point);
        double? turn = section.Optional("turn", text => SettingValues.Signed(text, "a number of degrees"));
        if (turn is not null && origin is null)
            throw section.FaultAt("turn", $"'turn' needs a point to turn about. Add origin = X,Y.");

        return new StoreyEntry(IniLine.PathFrom(path, section.RequiredText("drawing")))
        {
            Name = section.Name,
            Elevation = section.Optional("elevation", text => SettingValues.Signed(text, "a number of metres")),
            Origin = origin,
            Turn = turn ?? 0,
            Settings = section.Settings,
        };
    }

    private static void RequireRising(List<StoreyEntry> storeys, List<BuildingSection> sections)
    {
        StoreyEntry? below = null;
        foreach (var (storey, section) in storeys.Zip(sections))
        {
            if (storey.Elevation <= below?.Elevation)
            {
                throw section.FaultAt(
                    "elevation",
                    $"'{storey.Name}' at {storey.Elevation} m is not above '{below.Name}' at {below.Elevation} m. "
                        + $"List the storeys from the lowest up."
                );
            }

            if (storey.Elevation is not null)
                below = storey;
        }
    }

    private static StairEntry StairOf(BuildingSection section, List<BuildingSection> storeys)
    {
        int from = StoreyAt("from");
        int to = StoreyAt("to");
        if (to <= from)
        {
            throw section.FaultAt(
                "to",
                $"'{storeys[to].Name}' is not above '{storeys[from].Name}'. A stair goes from its lowest storey up."
            );
        }

        return new StairEntry(section.Name, from, to, section.Required("at", SettingValues.Point))
        {
            Head = section.Optional("head", SettingValues.Point),
            Width = section.Optional("width", text => Metres(NarrowestStair, WidestStair, text)),
        };

        int StoreyAt(string key)
        {
            string name = section.RequiredText(key);
            int index = storeys.FindIndex(storey => storey.IsCalled(name));
            if (index >= 0)
                return index;

            string names = string.Join(", ", storeys.Select(storey => $"'{storey.Name}'"));
            throw section.FaultAt(key, $"there is no storey '{name}'. The storeys are {names}.");
        }
    }

    private static double Metres(double least, double most, string text) =>
        SettingValues.Between(least, most, text, Invariant($"a number of metres from {least} to {most}"));
}
