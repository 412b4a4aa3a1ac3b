using System.Text;
using Evacuation.Cad.Import;

namespace Evacuation.Cad.Settings;

/// <summary>A settings file to start from: what the user has said stands as settings, and what was found as comments to switch on.</summary>
internal static class SettingsTemplate
{
    public static string For(Survey survey)
    {
        var (settings, scale) = (survey.Settings, survey.Scale);
        var text = new StringBuilder();
        Add($"# Settings for {OneLine(survey.Source.Name)}. 'evac plan' reads them from beside the drawing.");
        Add("# Take the # from the start of a line to switch it on. Options on the command line win over this file.");
        Add(Invariant($"format = {SettingsFile.Format}"));

        Section("units");
        Add($"# Found: {OneLine(survey.Unit.Reason)}.");
        Add($"{Off(settings.MetresPerUnit is null)}units = {LengthUnits.Name(survey.Unit.MetresPerUnit)}");

        Section("region");
        AddLines("region", settings.Region is { } region ? [region] : []);
        foreach (Site site in survey.Sites.Where(_ => settings.Region is null))
        {
            Add(
                Invariant(
                    $"# region = {scale.Text(new Segment(site.Extent.Grown(1).Min, site.Extent.Grown(1).Max))}    # {site.IndoorArea:0} m2 indoors"
                )
            );
        }

        Section("exit");
        AddLines("exit", settings.Exits);
        foreach (Exit exit in survey.Sites.SelectMany(site => site.Exits).Where(_ => settings.Exits.Count == 0))
            Add($"# exit = {scale.Text(exit.Line)}    # {OneLine(exit.Id)}, in use");
        foreach (var (candidate, i) in survey.Candidates.Select((candidate, i) => (candidate, i)))
        {
            Add(
                Invariant(
                    $"# exit = {scale.Text(candidate.Line)}    # {i + 1}: {candidate.Description}, {candidate.Line.Length:0.00} m"
                )
            );
        }

        Section("exits");
        Add($"{Off(!settings.OuterDoorsAreExits)}exits = auto");

        AddLayers("walls", settings.WallLayers, Role.Wall);
        AddLayers("glazing", settings.GlazingLayers, Role.Glazing);
        AddLayers("doors", settings.DoorLayers, Role.Door);
        AddLayers("obstacles", settings.ObstacleLayers, Role.Furniture);
        AddLayers("ignore", settings.IgnoredLayers, Role.Unknown);
        Section("barrier");
        AddLines("barrier", settings.Barriers);
        Section("opening");
        AddLines("opening", settings.Openings);
        Section("cell");
        Add(Invariant($"{Off(settings.CellSize == new PlanSettings().CellSize)}cell = {settings.CellSize}"));
        Section("zone");
        Add(Invariant($"# zone = {settings.ZoneSize}"));
        return text.ToString();

        void Add(string line) => text.Append(line).Append('\n');

        void Section(string name) => Add($"\n# {Setting.All.First(setting => setting.Name == name).Help}");

        void AddLines(string name, IReadOnlyList<DrawingLine> lines)
        {
            foreach (var (from, to) in lines)
                Add(Invariant($"{name} = {from.X},{from.Y},{to.X},{to.Y}"));
            if (lines.Count == 0 && name is "barrier" or "opening")
                Add($"# {name} = X1,Y1,X2,Y2");
        }

        void AddLayers(string name, IReadOnlyList<string> given, Role role)
        {
            Section(name);
            foreach (
                string layer in given.Count > 0
                    ? given
                    : survey.Layers.InUse.Where(layer => layer.Role == role).Select(layer => layer.Name)
            )
            {
                Add(
                    $"{Off(given.Count == 0)}{name} = {(layer.Contains('#', StringComparison.Ordinal) ? $"\"{OneLine(layer)}\"" : OneLine(layer))}"
                );
            }
        }
    }

    private static string Off(bool isOff) => isOff ? "# " : "";

    private static string OneLine(string text) => text.ReplaceLineEndings(" ");
}
