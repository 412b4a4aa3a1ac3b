namespace Evacuation.Ifc.Tests;

/// <summary>Whatever the damage, a model is read or refused. EVAC_MUTATIONS sets the number of seeds.</summary>
public sealed class MutationTests
{
    private const int UsualSeeds = 200;

    private static int Seeds =>
        int.TryParse(Environment.GetEnvironmentVariable("EVAC_MUTATIONS"), out int asked) ? asked : UsualSeeds;

    [Fact]
    public void A_damaged_clinic_is_read_or_refused() => Survives(File.ReadAllBytes(ClinicSample.Path));

    /// <summary>The clinic has only extrusions.</summary>
    [Fact]
    public void A_damaged_model_of_every_kind_of_item_is_read_or_refused()
    {
        var sketch = new ModelSketch();
        StoreySketch storey = sketch.Storey("Ground", 0);
        foreach (SectionCase known in SectionCase.All)
            storey.Element("IFCWALL").Shaped(known.Item);
        Survives(sketch.Bytes());
    }

    [Fact]
    public void A_damaged_zip_file_is_refused_unless_its_model_is_whole()
    {
        ModelSketch sketch = Models.OneWall();
        byte[] model = sketch.Bytes();
        byte[] zip = sketch.Zipped();
        Assert.InRange(CountRead(seed => Assert.Equal(model, IfcArchive.Unpack(Flipped(seed)))), 1, Seeds - 1);

        // Without its first two letters it is no zip file.
        byte[] Flipped(int seed) => [.. zip[..2], .. ModelMutator.FlipBit(zip[2..], seed)];
    }

    [Fact]
    public void A_seed_always_does_the_same_damage()
    {
        byte[] model = Models.OneWall().Bytes();
        Assert.Equal(ModelMutator.Mutate(model, 1), ModelMutator.Mutate(model, 1));
        Assert.NotEqual(model, ModelMutator.Mutate(model, 1));
    }

    /// <summary>Most mutants must get past the parser, or they would test little.</summary>
    private static void Survives(byte[] model) =>
        Assert.InRange(CountRead(seed => ReadAll(ModelMutator.Mutate(model, seed))), Seeds / 2, Seeds - 1);

    private static int CountRead(Action<int> read)
    {
        int count = 0;
        for (int seed = 0; seed < Seeds; seed++)
        {
            Exception? fault = Xunit.Record.Exception(() => read(seed));
            Assert.True(fault is null or IfcException, $"Seed {seed}: {fault}");
            count += fault is null ? 1 : 0;
        }

        return count;
    }

    private static void ReadAll(byte[] bytes)
    {
        foreach (IfcElement element in IfcModel.Read(bytes).Elements)
        {
            Assert.NotNull(element.GlobalId + element.Name + element.LongName + element.PredefinedType);
            Assert.True(
                double.IsFinite(element.Property("OccupancyNumber")?.OptionalNumber ?? element.OverallWidth ?? 0)
            );

            Solid solid = element.LessOpenings();
            List<Footprint> views = [solid.Shadow(), solid.Cut(solid.Low), solid.Cut((solid.Low + solid.High) / 2)];
            views.AddRange(solid.Surfaces().Select(surface => surface.Area));
            Assert.All(views, view => Assert.True(view.Max.Length <= 2 * IfcLimits.FarthestPoint || view.IsEmpty));
        }
    }
}
