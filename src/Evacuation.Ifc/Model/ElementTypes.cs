namespace Evacuation.Ifc;

/// <summary>The types of record that make each class of element, in all the schemas.</summary>
internal static class ElementTypes
{
    public static IReadOnlyList<(ElementClass Class, string[] Types)> All { get; } =
    [
        (ElementClass.Wall, ["IFCWALL", "IFCWALLSTANDARDCASE", "IFCWALLELEMENTEDCASE", "IFCCHIMNEY"]),
        (ElementClass.CurtainWall, ["IFCCURTAINWALL"]),
        (ElementClass.Plate, ["IFCPLATE", "IFCPLATESTANDARDCASE"]),
        (ElementClass.Member, ["IFCMEMBER", "IFCMEMBERSTANDARDCASE"]),
        (ElementClass.Column, ["IFCCOLUMN", "IFCCOLUMNSTANDARDCASE"]),
        (ElementClass.Railing, ["IFCRAILING"]),
        (ElementClass.Door, ["IFCDOOR", "IFCDOORSTANDARDCASE"]),
        (ElementClass.Window, ["IFCWINDOW", "IFCWINDOWSTANDARDCASE"]),
        (ElementClass.Opening, ["IFCOPENINGELEMENT", "IFCOPENINGSTANDARDCASE", "IFCVOIDINGFEATURE"]),
        (ElementClass.Slab, ["IFCSLAB", "IFCSLABSTANDARDCASE", "IFCSLABELEMENTEDCASE", "IFCPAVEMENT"]),
        (ElementClass.Covering, ["IFCCOVERING"]),
        (ElementClass.Roof, ["IFCROOF"]),
        (ElementClass.Stair, ["IFCSTAIR", "IFCSTAIRFLIGHT"]),
        (ElementClass.Ramp, ["IFCRAMP", "IFCRAMPFLIGHT"]),
        (ElementClass.Space, ["IFCSPACE"]),
        (ElementClass.Site, ["IFCSITE"]),
        (ElementClass.Terrain, ["IFCGEOGRAPHICELEMENT"]),
        (ElementClass.Part, ["IFCBUILDINGELEMENTPART"]),
        (ElementClass.Assembly, ["IFCELEMENTASSEMBLY"]),
        (ElementClass.Proxy, ["IFCBUILDINGELEMENTPROXY", "IFCBUILTELEMENT", "IFCPROXY"]),
    ];
}
