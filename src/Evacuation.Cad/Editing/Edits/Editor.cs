using Evacuation.Cad.Codes;
using Evacuation.Cad.Files;
using Evacuation.Cad.People;
using Evacuation.Cad.Settings;

namespace Evacuation.Cad.Editing;

/// <summary>Turns a change into new drafts.</summary>
internal sealed class Editor
{
    /// <summary>A door is measured roughly, so a unit within this factor of a usual one is that one.</summary>
    private const double UnitSlack = 1.25;

    /// <summary>The others name files, or need more than a value.</summary>
    private static readonly string[] OfStorey = ["units", "exits"];
    private static readonly string[] OfAll = ["code", "keep-rooms", "lose-each", "max-travel", "cell", "alter"];

    private readonly Scene scene;
    private readonly Edit edit;
    private readonly int storey;
    private readonly SettingsEditor settings;

    private Editor(string path, Scene scene, Drafts drafts, Edit edit)
    {
        this.scene = scene;
        this.edit = edit;
        storey = edit.Storey ?? scene.Ground;
        settings = new SettingsEditor(path, scene, drafts);
    }

    private DrawingScale Scale => scene.Storeys[storey].Understanding.Scale;

    /// <summary>Returns the new drafts, and the change in words.</summary>
    /// <param name="path">The drawing, the model or the building file.</param>
    /// <param name="scene">What the user sees. It may lag behind the drafts.</param>
    /// <param name="drafts">The latest.</param>
    /// <param name="edit">The change.</param>
    /// <exception cref="BadInputException">It cannot be made.</exception>
    public static (Drafts Drafts, string Label) Apply(string path, Scene scene, Drafts drafts, Edit edit)
    {
        if (edit.Storey < 0 || edit.Storey >= scene.Storeys.Count)
            throw Edit.Refusal($"There is no such storey.");
        if ((edit.Name + edit.Value).Any(mark => char.IsControl(mark) || mark is '\u2028' or '\u2029'))
            throw Edit.Refusal($"A name or a value must be one line of plain text.");

        var editor = new Editor(path, scene, drafts, edit with { Value = edit.Value.Trim() });
        string label = editor.Apply();
        editor.settings.Check(editor.storey);
        return (editor.settings.Drafts, label);
    }

    private string Apply()
    {
        var rooms = new RoomEditor(scene, storey, settings);
        var lines = new LineEditor(scene, storey, settings, rooms);
        return edit.Kind switch
        {
            EditKind.Exit => lines.AddExit(edit.Line),
            EditKind.Barrier => lines.Add("barrier", edit.Line),
            EditKind.Opening => lines.Add("opening", edit.Line),
            EditKind.Remove => lines.Remove(edit.Line),
            EditKind.Rename => lines.Rename(edit.Name, edit.Value),
            EditKind.Close => lines.Close(edit.Name),
            EditKind.Reopen => lines.Reopen(edit.Name),
            EditKind.Layer => SetRole(),
            EditKind.Measure => Measure(),
            EditKind.Region => SetRegion(),
            EditKind.Room => rooms.Set(edit.Point, edit.Name, edit.Value),
            EditKind.Setting when edit.Name is "occupancy" or "people" => SetPeople(rooms),
            EditKind.Setting => Set(),
            _ => throw Edit.Refusal($"There is no such kind of change."),
        };
    }

    private string SetRole()
    {
        List<string> roles = settings.Values(storey, "layer");
        roles.RemoveAll(text => LayerRole.Parse(text).IsFor(edit.Name));
        if (edit.Value.Length > 0)
            roles.Add(new LayerRole(edit.Name, edit.Value).ToString());
        settings.Set(storey, "layer", roles);
        return $"Changed the role of layer {edit.Name}";
    }

    private string Measure()
    {
        double drawn = new DrawingScale(1).Metres(edit.Line).Length;
        double unit = Edit.Parsed("The width", () => SettingValues.Metres(edit.Value)) / drawn;
        unit = LengthUnits
            .Common.Where(usual => unit < usual * UnitSlack && unit > usual / UnitSlack)
            .FirstOrDefault(unit);
        settings.Set(storey, "units", LengthUnits.Name(unit));
        return $"Set the unit to {LengthUnits.Name(unit)}";
    }

    private string SetRegion()
    {
        if (edit.Place is null)
        {
            settings.Set(storey, "region");
            return "Took away the region";
        }

        settings.Set(storey, "region", Scale.Text(Scale.Metres(edit.Line)));
        return "Picked the region";
    }

    private string SetPeople(RoomEditor rooms)
    {
        if (edit is { Name: "occupancy", Value.Length: > 0 })
            OccupantPlacer.AreaPerPerson(edit.Value, CodeTable.Load(scene.Rules));
        if (edit is { Storey: not null, Value.Length: > 0 })
            rooms.KeepAssumedPeople(except: storey);
        settings.SetPeople(edit.Storey, edit.Name, edit.Value);
        return "Changed the people";
    }

    private string Set()
    {
        bool namesFile = edit.Value.Length > 0 && KnownSettings.Find(edit.Name)?.IsPath(edit.Value) == true;
        if (namesFile || !OfStorey.Concat(OfAll).Contains(edit.Name))
            throw Edit.Refusal($"'{edit.Name}' is not set like that from here. Write it in the settings file.");

        string[] values = edit.Value.Length > 0 ? [edit.Value] : [];
        settings.Set(OfAll.Contains(edit.Name) ? null : storey, edit.Name, values);
        return values is [] ? $"Took away '{edit.Name}'" : $"Set '{edit.Name}' to {edit.Value}";
    }
}
