using Evacuation.Cad.Files;
using Evacuation.Cad.Problems;
using Evacuation.Cad.Settings;
using Evacuation.Cad.Sources;
using Evacuation.Cad.Sources.GeoJson;
using Evacuation.Cad.Sources.Models;

namespace Evacuation.Cad.Stacking;

/// <summary>
/// Reads a building from an IFC model or a file of elements. The model says what its storeys are and where, so a
/// building file only adds settings for some of them, and stairs.
/// </summary>
/// <param name="given">The model alone, or a building file whose storeys all name it.</param>
/// <param name="settings">Those of that layout.</param>
internal sealed class ModelBuilding(BuildingLayout given, StoreySettings settings)
{
    private readonly string path = given.Storeys[0].Drawing;

    /// <exception cref="BadInputException">The model or a setting cannot be used.</exception>
    public BuildingSource Read(string name, ReadingCache cache, CancellationToken cancellation)
    {
        GivenSettings common = settings.Of(new StoreyEntry(path), isGround: true);
        IEnumerable<string> ofStoreys =
            from storey in given.Storeys
            let own = ReadingCache.KeyOf(storey.Settings)
            where own.Length > 0
            select $"[{storey.Name}]\n{own}";
        string key = string.Join('\n', ofStoreys.Prepend(ReadingCache.KeyOf(common)));
        ReadModel model = cache.Get<ReadModel>(path, key, DrawingFile.IsModel(path) ? ReadIfc : ReadElements);
        CheckEntries([.. model.Names]);
        return Stackable(model, name, cancellation);

        ReadModel ReadIfc() =>
            ModelFile.Use(path, common.Over(settings.ForReading), StoreyOrder.GroundAmong, ReadStoreys);

        ReadModel ReadElements() =>
            new ElementsBuilding(ElementsFile.Open(path), StackedBuilding.MostStoreys).Read(
                StoreyOrder.GroundAmong,
                SettingsOf,
                cancellation
            );

        ReadModel ReadStoreys(ModelReader reader) =>
            reader.Read(storey => SettingsOf(storey, reader.Ground), cancellation);
    }

    private static bool IsCalled(StoreyEntry entry, string name) =>
        name.Equals(entry.Name, StringComparison.OrdinalIgnoreCase);

    private PlanSettings SettingsOf(string storey, string ground) =>
        settings.Of(EntryOf(storey), isGround: storey == ground).Over(settings.ForReading);

    private BuildingSource Stackable(ReadModel model, string name, CancellationToken cancellation)
    {
        List<StoreyEntry> entries = [.. model.Storeys.Select(storey => EntryOf(storey.Value.Name))];
        var layout = new BuildingLayout(entries)
        {
            Name = given.Name,
            Settings = given.Settings,
            Stairs =
            [
                .. given.Stairs.Select(stair => stair with { From = PlaceOf(stair.From), To = PlaceOf(stair.To) }),
            ],
        };
        return new BuildingSource(name, settings.Building, [.. model.Storeys.Select(SourceOf)])
        {
            Layout = layout,
            Model = new ModelFacts(model.Runs, Math.Max(0, entries.FindIndex(entry => entry.Name == model.Ground))),
            Findings = model.Findings,
        };

        StoreySource SourceOf(Outcome<Source> read)
        {
            var storey = (ModelStorey)read.Value;
            PlanSettings own = SettingsOf(storey.Name, model.Ground);
            return new StoreySource(storey.Name, new StoreyDrawing(read, own, cancellation), own)
            {
                Elevation = storey.Height,
                PeopleGroup = settings.PeopleGroupOf(EntryOf(storey.Name)),
            };
        }

        int PlaceOf(int inFile) =>
            entries.FindIndex(entry => IsCalled(given.Storeys[inFile], entry.Name!)) is >= 0 and var place
                ? place
                : throw IniLine.Refusal(
                    $"A stair reaches storey '{given.Storeys[inFile].Name}', which has no indoor floor."
                );
    }

    private StoreyEntry EntryOf(string name) =>
        (given.Storeys.FirstOrDefault(entry => IsCalled(entry, name)) ?? new StoreyEntry(path)) with
        {
            Name = name,
        };

    private void CheckEntries(List<string> names)
    {
        string all = string.Join(", ", names.Select(name => $"'{name}'"));
        List<StoreyEntry> named = [.. given.Storeys.Where(entry => entry.Name is not null)];
        foreach (StoreyEntry entry in named)
        {
            if (!names.Exists(name => IsCalled(entry, name)))
            {
                throw IniLine.Refusal($"The model has no storey '{entry.Name}'. It has {all}.");
            }
            if (entry.Elevation is not null || entry.Origin is not null)
            {
                throw IniLine.Refusal(
                    $"The model says where storey '{entry.Name}' is. Leave out its elevation and origin."
                );
            }
            if (entry.Settings?.Has("ignore") == true)
                throw IniLine.Refusal($"An element may reach several storeys, so give 'ignore' for the whole model.");
        }

        List<int> places = named.ConvertAll(entry => names.FindIndex(name => IsCalled(entry, name)));
        if (!places.SequenceEqual(places.Order()))
            throw IniLine.Refusal($"List the model's storeys from the lowest up: {all}.");
    }
}
