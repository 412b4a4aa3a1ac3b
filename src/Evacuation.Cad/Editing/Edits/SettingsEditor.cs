using System.Text;
using Evacuation.Cad.Files;
using Evacuation.Cad.Settings;

namespace Evacuation.Cad.Editing;

/// <summary>
/// Changes settings in the drafts, each in the file and the section in which it then holds. A storey is given by its
/// place in the scene; null stands for the whole building. The folder's evac.ini holds for other drawings too, so it is
/// never changed.
/// </summary>
/// <param name="path">The drawing, the model or the building file.</param>
/// <param name="scene">It names the storeys.</param>
/// <param name="drafts">Those to start from.</param>
internal sealed class SettingsEditor(string path, Scene scene, Drafts drafts)
{
    /// <summary>They mend a drawing, and so hold for every storey that it stands for.</summary>
    private static readonly string[] OfDrawing = ["units", "layer", "barrier", "opening", "rooms"];

    /// <summary>A model has these for all its storeys together.</summary>
    private static readonly string[] OfWholeModel = ["exits", "rooms"];

    private static readonly string[] OfPeople = ["occupancy", "people"];

    public Drafts Drafts { get; private set; } = drafts;

    private bool IsBuilding => scene is BuildingScene;
    private bool IsOfModel => scene.Storeys[0].IsOfModel;
    private string BuildingPath => BuildingFile.IsOne(path) ? path : BuildingFile.PathFor(path);
    private BuildingLayout Layout => BuildingFile.HoldingFor(path, Drafts) ?? new([new StoreyEntry(path)]);

    /// <summary>A settings file that has just been begun.</summary>
    public static byte[] NewFile(params IEnumerable<string> lines) =>
        Encoding.UTF8.GetBytes(
            string.Concat(lines.Prepend(Invariant($"format = {SettingsFile.Format}")).Select(line => $"{line}\n"))
        );

    /// <summary>Those that hold, wherever they stand.</summary>
    public List<string> Values(int? storey, string name) => ValuesIn(Holding(storey), name);

    /// <exception cref="BadInputException">A value is wrong, or the setting cannot be changed from here.</exception>
    public void Set(int? storey, string name, params IReadOnlyList<string> values)
    {
        Setting setting = KnownSettings.Named(name);
        var trial = new GivenSettings(_ => $"'{name}'");
        foreach (string value in values)
            trial.Add(setting, value);

        storey = IsOfModel && OfWholeModel.Contains(name) ? null : storey;
        List<string> before = Values(storey, name);
        if (before.SequenceEqual(values) && !OfPeople.Contains(name))
            return;

        // A list is changed where it stands. A single value is hidden by a new one, unless it is to go.
        bool staysInPlace = before.Count > 0 && (setting.Repeats || values.Count == 0);
        Place home = HomeOf(storey, name);
        List<Place> places = PlacesOf(storey);
        IEnumerable<Place> possible = staysInPlace ? places : places.TakeWhile(place => place != home);
        Write(possible.FirstOrDefault(place => Has(place, name)) ?? home, name, values);

        if (name != "rooms" && !Values(storey, name).Order().SequenceEqual(values.Order()))
            throw SetElsewhere(name);
    }

    /// <summary>
    /// The occupancy or the head count that is given for just this storey or building; null if neither.
    /// </summary>
    public (string Name, string Value)? People(int? storey)
    {
        GivenSettings given = IsBuilding && storey is { } index ? OwnOf(index) : Holding(storey);
        return given.Only(OfPeople).Lines.Select(line => ((string, string)?)line).FirstOrDefault();
    }

    /// <summary>Replaces both the occupancy and the head count. Without a value it leaves neither.</summary>
    public void SetPeople(int? storey, string name, string value)
    {
        bool isOwn = IsBuilding && storey is not null;
        List<Place> places = [.. PlacesOf(storey).TakeWhile(place => !isOwn || place != Top)];
        int hiding = value.Length > 0 ? places.IndexOf(HomeOf(storey, name)) + 1 : places.Count;
        string[] replaced = value.Length > 0 ? [.. OfPeople.Except([name])] : OfPeople;
        foreach (Place place in places.Take(hiding))
        {
            foreach (string other in replaced.Where(other => Has(place, other)))
                Write(place, other, []);
        }

        if (value.Length > 0)
            Set(storey, name, value);
        else if (!isOwn && People(storey) is var (inherited, _))
            throw SetElsewhere(inherited);
    }

    public bool CountsPeople(int storey) => Holding(storey).Over(new PlanSettings()).CountsPeople;

    public void Put(string file, byte[]? content) => Drafts = Drafts.With(file, content);

    /// <summary>Refuses settings that do not go together, before anything is read with them.</summary>
    /// <exception cref="BadInputException">They do not.</exception>
    public void Check(int storey) => SettingRules.Check(Holding(storey).Over(new PlanSettings()));

    private Place Top => new(BuildingPath, Storey: null);

    private static BadInputException SetElsewhere(string name) =>
        IniLine.Refusal(
            $"'{name}' is also set in a file that holds for other drawings or storeys, such as "
                + $"{SettingsFile.FolderWideName}. Change it there."
        );

    private static List<string> ValuesIn(GivenSettings given, string name) =>
        [.. given.Lines.Where(line => line.Name == name).Select(line => line.Value)];

    private StoreySettings Sorted(BuildingLayout layout) => new(layout, GivenSettings.Layered(), Drafts);

    private StoreyEntry EntryOf(int storey, BuildingLayout layout) =>
        layout.Storeys.FirstOrDefault(entry =>
            scene.Storeys[storey].Name.Equals(entry.Name, StringComparison.OrdinalIgnoreCase)
        ) ?? new StoreyEntry(layout.Storeys[0].Drawing);

    private GivenSettings OwnOf(int storey)
    {
        BuildingLayout layout = Layout;
        StoreyEntry entry = EntryOf(storey, layout);
        GivenSettings? ofDrawing = Sorted(layout).IsOnOneSheet ? null : SettingsFile.Beside(entry.Drawing, Drafts).Own;
        return GivenSettings.Layered(ofDrawing, entry.Settings);
    }

    private GivenSettings Holding(int? storey)
    {
        var (folder, own) = SettingsFile.Beside(scene.Storeys[storey ?? 0].Drawing, Drafts);
        if (!IsBuilding)
            return GivenSettings.Layered(folder, own);

        BuildingLayout layout = Layout;
        StoreySettings settings = Sorted(layout);
        return storey is { } index
            ? settings.Of(EntryOf(index, layout), isGround: index == scene.Ground)
            : GivenSettings.Layered(folder, settings.IsOnOneSheet ? own : null, layout.Settings);
    }

    private Place OwnFileOf(int? storey) => new(SettingsFile.PathFor(scene.Storeys[storey ?? 0].Drawing), Storey: null);

    /// <summary>The strongest first.</summary>
    private List<Place> PlacesOf(int? storey)
    {
        Place own = OwnFileOf(storey);
        if (!IsBuilding)
            return [own];

        bool isOnOneSheet = Sorted(Layout).IsOnOneSheet;
        if (storey is null)
            return isOnOneSheet ? [Top, own] : [Top];

        var section = new Place(BuildingPath, storey);
        return isOnOneSheet ? [section, Top, own] : [section, own, Top];
    }

    private Place HomeOf(int? storey, string name)
    {
        if (!IsBuilding)
            return OwnFileOf(storey);
        if (storey is null)
            return BuildingFile.IsOne(path) ? Top : OwnFileOf(storey);
        return OfDrawing.Contains(name) && !IsOfModel ? OwnFileOf(storey) : new Place(BuildingPath, storey);
    }

    private string? SectionOf(Place place) => place.Storey is { } storey ? scene.Storeys[storey].Name : null;

    private bool IsInUse(Place place) =>
        place.File == BuildingPath ? BuildingFile.HoldingFor(path, Drafts) is not null : Drafts.Exists(place.File);

    private bool Has(Place place, string name) =>
        IsInUse(place) && new IniDraft(Drafts.ReadBytes(place.File)).Has(SectionOf(place), name);

    private void Write(Place place, string name, IReadOnlyList<string> values)
    {
        if (!IsInUse(place) && Drafts.Exists(place.File))
            throw IniLine.Refusal($"'{place.File}' is the building file of something else. Rename it.");

        var file = new IniDraft(IsInUse(place) ? Drafts.ReadBytes(place.File) : NewFile());
        if (place.Storey is { } storey)
        {
            string drawing = RelativeTo(place.File, scene.Storeys[storey].Drawing);
            file.AddStorey(SectionOf(place)!, drawing, scene.Storeys.Skip(storey + 1).Select(above => above.Name));
        }

        file.Set(
            SectionOf(place),
            name,
            name == "rooms" ? values.Select(rooms => RelativeTo(place.File, rooms)) : values
        );
        Put(place.File, file.Bytes);
    }

    private static string RelativeTo(string file, string other) =>
        Path.GetRelativePath(Path.GetDirectoryName(Path.GetFullPath(file))!, other)
            .Replace(Path.DirectorySeparatorChar, '/');

    /// <param name="File">A settings file or the building file.</param>
    /// <param name="Storey">The storey whose section it is; null for the lines before the first.</param>
    private sealed record Place(string File, int? Storey);
}
