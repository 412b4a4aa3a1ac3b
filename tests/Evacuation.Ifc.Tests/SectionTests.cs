using static Evacuation.Tests.IfcRecords;

namespace Evacuation.Ifc.Tests;

public sealed class SectionTests
{
    public static TheoryData<string> Names => [.. SectionCase.All.Select(known => known.Name)];

    [Theory]
    [MemberData(nameof(Names))]
    public void An_item_has_the_section_that_was_worked_out(string name)
    {
        SectionCase known = SectionCase.All.Single(other => other.Name == name);
        known.Section.Check(Models.SolidOf(known.Item).Cut(1));
    }

    [Fact]
    public void Angles_are_in_degrees_where_the_file_says_so()
    {
        // As radians these would pass for angles too.
        StepRecord sliver = CurveCases.Arc(Parameter(0), Parameter(6));
        Footprint arc = Models.SolidOf(CurveCases.Closed(sliver), new() { IsInDegrees = true }).Cut(1);
        Footprint turned = Models.SolidOf(SweepCases.Revolved(6), new() { IsInDegrees = true }).Cut(1);

        // A sector of 6 degrees, and the triangle between its end and (0, 2).
        double angle = double.DegreesToRadians(6);
        Assert.Equal((2 * angle) + (2 * Math.Cos(angle)), arc.Area, 0.001);
        Assert.Equal(2 * Math.Sin(angle), turned.Max.Y, 0.001);
    }

    [Theory]
    [InlineData(-0.001, 0)]
    [InlineData(0, 6)]
    [InlineData(0.999, 6)]
    [InlineData(1, 0)]
    public void A_solid_has_its_bottom_and_not_its_top(double height, double area)
    {
        StepRecord clipped = Clipped(Block(2, 3, 5, Axes(-1)), Half(Level(1), agrees: false));
        Assert.Equal(area, Models.SolidOf(Block(2, 3, 1)).Cut(height).Area);
        Assert.Equal(area, Models.SolidOf(clipped).Cut(height).Area);
    }

    [Fact]
    public void A_wall_may_be_clipped_hundreds_of_times()
    {
        IfcBody body = Models.BodyOf(file =>
        {
            StepId wall = file.Add(Block(400, 1, 2));
            for (int x = 399; x >= 100; x--)
                wall = file.Add(Clipped(wall, Half(Plane(Point(x, 0, 0), Direction(1, 0, 0)), agrees: false)));
            return wall;
        });
        new Extent(0, 0, 100, 1).Check(body.Solid.Cut(1));
    }

    [Fact]
    public void Points_that_no_face_uses_are_no_part_of_a_mesh()
    {
        Solid box = Models.SolidOf(Triangles([.. BoxCorners(), [0, 0, 9]], BoxFaces));
        Assert.Equal((0, 2), (box.Low, box.High));
    }
}
