using System.Text;
using Evacuation.Cad.Model;
using Evacuation.Cad.Problems;
using Evacuation.Cad.Results;
using Evacuation.Cad.Settings;
using Evacuation.Cad.Sources.Drawings;

namespace Evacuation.Cad.Output;

/// <summary>
/// A settings file to start from: what the user has said stands as settings, and what was found as comments to switch
/// on.
/// </summary>
internal sealed class SettingsTemplate(Understanding understanding)
{
    private readonly PlanSettings settings = understanding.Settings;
    private readonly DrawingScale scale = understanding.Scale;
    private readonly StringBuilder text = new();

    public static string For(Understanding understanding) => new SettingsTemplate(understanding).Write();

    private static string OneLine(string words) => words.ReplaceLineEndings(" ");

    private string Write()
    {
        Add($"# Settings for {OneLine(understanding.Source.Name)}. 'evac plan' reads them from beside the drawing.");
        Add("# Take the # from the start of a line to switch it on. Options on the command line win over this file.");
        Add(Invariant($"format = {SettingsFile.Format}"));

        Section("units");
        Add($"# Found: {OneLine(understanding.Source.UnitReason.For(Audience.Command))}.");
        AddSetting("units", understanding.Source.UnitName, isOn: settings.MetresPerUnit is not null);
        AddRegions();
        AddExits();
        AddGiven("add-exit", settings.AddedExits);
        Section("exits");
        AddSetting("exits", "auto", settings.OuterDoorsAreExits);

        AddLayers("walls", settings.WallLayers, Role.Wall);
        AddLayers("glazing", settings.GlazingLayers, Role.Glazing);
        AddLayers("doors", settings.DoorLayers, Role.Door);
        AddLayers("obstacles", settings.ObstacleLayers, Role.Furniture);
        AddLayers("ignore", settings.IgnoredLayers, Role.Unknown);
        AddGiven("layer", settings.LayerRoles);
        AddCorrections("barrier", settings.Barriers);
        AddCorrections("opening", settings.Openings);

        Section("cell");
        AddSetting("cell", Invariant($"{settings.CellSize}"), isOn: settings.CellSize != new PlanSettings().CellSize);
        Section("zone");
        AddSetting("zone", Invariant($"{settings.ZoneSize}"), isOn: false);
        return text.ToString();
    }

    private void AddRegions()
    {
        Section("region");
        if (settings.Region is { } region)
        {
            AddLines("region", [region]);
            return;
        }

        foreach (Storey storey in understanding.Building.Storeys)
            Suggest("region", ConsoleSummary.RegionOf(storey), Invariant($"{storey.IndoorArea:0} m2 indoors"));
    }

    private void AddExits()
    {
        Section("exit");
        AddLines("exit", settings.Exits);
        if (settings.Exits.Count == 0)
        {
            foreach (Exit exit in understanding.Building.Storeys.SelectMany(storey => storey.Exits))
                Suggest("exit", exit.Line, $"{OneLine(exit.Id)}, in use");
        }

        IReadOnlyList<ExitCandidate> candidates = understanding.Building.Candidates;
        for (int i = 0; i < candidates.Count; i++)
            Suggest("exit", candidates[i].Line, candidates[i].Describe(i));
    }

    /// <summary>The layers that the user has given, or else those that have some role.</summary>
    private void AddLayers(string name, IReadOnlyList<string> given, Role suggested)
    {
        Section(name);
        IEnumerable<LayerUse> inUse = (understanding.Source as RecognisedDrawing)?.Layers ?? [];
        IEnumerable<string> layers =
            given.Count > 0 ? given : inUse.Where(layer => layer.Role == suggested).Select(layer => layer.Name);
        foreach (string layer in layers)
            AddSetting(name, IniLine.Quoted(layer), isOn: given.Count > 0);
    }

    private void AddGiven(string name, IReadOnlyList<object> values)
    {
        if (values.Count > 0)
            Section(name);
        foreach (object value in values)
            AddSetting(name, IniLine.Quoted($"{value}"), isOn: true);
    }

    private void AddCorrections(string name, IReadOnlyList<DrawingLine> lines)
    {
        Section(name);
        AddLines(name, lines);
        if (lines.Count == 0)
            AddSetting(name, Setting.LineForm, isOn: false);
    }

    private void AddLines(string name, IReadOnlyList<DrawingLine> lines)
    {
        foreach (DrawingLine line in lines)
            AddSetting(name, SettingValues.Text(line), isOn: true);
    }

    private void Suggest(string name, Segment line, string remark) =>
        AddSetting(name, $"{scale.Text(line)}    # {remark}", isOn: false);

    private void Section(string name) => Add($"\n# {KnownSettings.Named(name).Help}");

    private void AddSetting(string name, string value, bool isOn) => Add($"{(isOn ? "" : "# ")}{name} = {value}");

    private void Add(string line) => text.Append(line).Append('\n');
}
