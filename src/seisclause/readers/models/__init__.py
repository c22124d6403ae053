"""Analysis models as ETABS, SAP2000 and MIDAS write them."""
