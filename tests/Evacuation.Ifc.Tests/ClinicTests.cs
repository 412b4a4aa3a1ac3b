namespace Evacuation.Ifc.Tests;

public sealed class ClinicTests
{
    private const int MostBytes = 400_000;

    /// <summary>sample-drawings/clinic/README.md says how to rewrite it.</summary>
    [Fact]
    public void The_committed_clinic_is_what_its_sketch_writes()
    {
        string path = ClinicSample.Path;
        if (Environment.GetEnvironmentVariable("EVAC_REWRITE_CLINIC") is { Length: > 0 } rewritten)
        {
            path = rewritten;
            File.WriteAllBytes(path, ClinicSample.Draw().Bytes());
        }

        Assert.Equal(ClinicSample.Draw().Text(), File.ReadAllText(path));
        Assert.InRange(new FileInfo(path).Length, 1, MostBytes);
    }

    [Fact]
    public void The_clinic_has_its_storeys_rooms_and_properties()
    {
        IfcModel model = IfcModel.Read(File.ReadAllBytes(ClinicSample.Path));
        IfcElement seminar = Assert.Single(model.Elements, element => element.Property("OccupancyNumber") is not null);
        IfcElement outer = Assert.Single(model.Elements, element => element.Property("IsExternal") is not null);

        Assert.Equal([0, 3.5, 7, 10.5], model.Storeys.Select(storey => storey.Height));
        Assert.Equal(("2.05", "Seminar room", "Second floor"), (seminar.Name, seminar.LongName, seminar.Storey?.Name));
        Assert.Equal(60, seminar.Property("OccupancyNumber")?.Number);
        new Extent(11.1, 0.15, 24.9, 7.7).Check(seminar.Body.Solid.Cut(8));
        Assert.Equal("Balcony door", outer.Name);
        Assert.All(model.Elements, element => Assert.Matches("^[0-3][0-9A-Za-z_$]{21}$", element.GlobalId));
        Assert.Distinct(model.Elements.Select(element => element.GlobalId));
    }

    [Fact]
    public void Every_room_of_a_storey_can_be_reached_from_the_others()
    {
        const double BodyWidth = 0.8;
        IfcModel model = ClinicSample.Draw().Read();
        foreach (IfcStorey storey in model.Storeys.SkipLast(1))
        {
            Footprint floor = Section(storey.Height - 0.1, ElementClass.Slab);
            Footprint barriers = Section(
                storey.Height + 1.08,
                ElementClass.Wall,
                ElementClass.Railing,
                ElementClass.Column
            );
            Footprint walked = (floor - barriers).Grown(-BodyWidth / 2).Pieces().MaxBy(piece => piece.Area)!;
            List<Footprint> rooms = Section(storey.Height + 1, ElementClass.Space).Pieces();
            Assert.NotEmpty(rooms);
            Assert.All(rooms, room => Assert.True(room.Overlaps(walked)));
        }

        Footprint Section(double height, params ElementClass[] classes) =>
            Footprint.Union(
                from element in model.Elements
                where classes.Contains(element.Class)
                select element.LessOpenings().Cut(height)
            );
    }

    [Theory]
    [InlineData(nameof(SketchSchema.Ifc2X3), nameof(SketchUnit.Foot), false)]
    [InlineData(nameof(SketchSchema.Ifc4X3), nameof(SketchUnit.Metre), false)]
    [InlineData(nameof(SketchSchema.Ifc4), nameof(SketchUnit.Millimetre), true)]
    public void Every_export_of_the_clinic_has_the_same_solids(string schema, string unit, bool isTriangulated)
    {
        // In metres.
        const double Rounding = 0.001;
        var options = new ModelSketch
        {
            Schema = Enum.Parse<SketchSchema>(schema),
            Unit = Enum.Parse<SketchUnit>(unit),
            IsTriangulated = isTriangulated,
        };
        IfcModel usual = ClinicSample.Draw().Read();
        IfcModel other = IfcModel.Read(ClinicSample.Draw(options).Zipped());

        Assert.StartsWith(schema, other.Schema, StringComparison.OrdinalIgnoreCase);
        Assert.Equal(usual.Elements.Select(element => element.Type), other.Elements.Select(element => element.Type));
        foreach (var (expected, actual) in usual.Elements.Zip(other.Elements))
        {
            Solid solid = expected.LessOpenings();
            double height = double.Lerp(solid.Low, solid.High, 0.4);
            Footprint one = solid.Cut(height);
            Footprint two = (isTriangulated ? actual.Body.Solid : actual.LessOpenings()).Cut(height);
            Assert.Equal(expected.HasParts, one.IsEmpty);
            Assert.Equal(0, (one - two.Grown(Rounding)).Area);
            Assert.Equal(0, (two - one.Grown(Rounding)).Area);
        }
    }
}
